//! Reading input, resolving rules, design procedures, comparison and search.
