//! One document model, its figures and its renderers.
