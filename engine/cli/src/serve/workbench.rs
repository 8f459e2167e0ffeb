//! All that the server holds between requests.

use super::{folder::Folder, running::Running};
use anyhow::Result;
use dodome_api::Lang;
use dodome_host::plugins::Registry;
use std::path::Path;

/// What every request is answered from. The standards are those that the command line allowed at the start.
pub struct Workbench {
    pub(super) folder: Folder,
    pub(super) registry: Registry,
    pub(super) lang: Lang,
    pub(super) running: Running,
}

impl Workbench {
    pub fn new(folder: &Path, registry: Registry, lang: Lang) -> Result<Self> {
        Ok(Self { folder: Folder::new(folder)?, registry, lang, running: Default::default() })
    }
}
