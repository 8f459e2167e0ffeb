//! The host's side of the C entry.

#![allow(unsafe_code)]

use super::failure::{ask_its_author, failed, panicked};
use dodome_api::{
    Text,
    abi::{self, Call, Entry, Writer},
    text,
};
use dodome_sheet::{mistake::Mistake, provenance::sha256};
use serde::{Serialize, de::DeserializeOwned};
use std::{
    error::Error,
    ffi::{CString, c_void},
    path::{Path, PathBuf},
};

/// A loaded library. It is never unloaded, since its threads' destructors may still run.
pub(super) struct Library {
    pub path: PathBuf,
    pub sha256: String,
    call: Call,
}

impl Library {
    pub fn open(path: &Path) -> Result<Self, Mistake> {
        // A bare file name would make the system search its own folders.
        let absolute = std::path::absolute(path).ok().filter(|path| path.is_file());
        let read = absolute.and_then(|path| Some((sha256(&std::fs::read(&path).ok()?), path)));
        let (sha256, absolute) = read.ok_or_else(|| {
            Mistake::new(
                text!(
                    "プラグインのファイルがないか、読めません",
                    "the plugin's file does not exist, or cannot be read"
                ),
                text!("名前と場所を確かめてください", "check its name and folder"),
            )
        })?;
        let no_plugin = |error: libloading::Error| {
            let cause = error.source().map_or_else(|| error.to_string(), ToString::to_string);
            Mistake::new(
                text!("dodome のプラグインではありません（{cause}）", "this is not a dodome plugin ({cause})"),
                text!(
                    "この OS 用のプラグインか、ルールパック（.toml）を指定してください",
                    "name a plugin built for this system, or a rule pack (.toml)"
                ),
            )
        };
        // SAFETY: loading runs the library's code. The user asked for this path; projects cannot name one.
        let library =
            Box::leak(Box::new(unsafe { libloading::Library::new(absolute.as_os_str()) }.map_err(no_plugin)?));
        // SAFETY: the interface fixes this symbol's type in every version, and the library is never unloaded.
        let entry =
            unsafe { library.get::<unsafe extern "C" fn() -> *const Entry>(abi::ENTRY_NAME).map_err(no_plugin)?() };
        let empty = || ask_its_author(text!("プラグインの入口が空です", "the plugin's entry is null"));
        if entry.is_null() {
            return Err(empty());
        }
        // SAFETY: every version of the entry starts with this number; nothing else is read until it matches.
        let (theirs, ours) = (unsafe { entry.cast::<u32>().read() }, abi::INTERFACE_VERSION);
        if theirs != ours {
            return Err(Mistake::new(
                text!(
                    "インターフェースの版が違います（プラグイン {theirs}、dodome {ours}）",
                    "the plugin has interface version {theirs}, and this program has {ours}"
                ),
                text!(
                    "プラグインをこの版用にビルドし直すか、dodome を更新してください",
                    "rebuild the plugin for this version, or update dodome"
                ),
            ));
        }
        // SAFETY: the version says that the entry has this layout.
        Ok(Self { path: path.to_owned(), sha256, call: unsafe { (*entry).call }.ok_or_else(empty)? })
    }

    /// The library's status and reply, as they are.
    pub fn exchange(&self, capability: &str, request: &impl Serialize) -> Result<(i32, Vec<u8>), Text> {
        let name = CString::new(capability).map_err(|error| failed(&error.to_string()))?;
        let request = serde_json::to_vec(request).map_err(|error| failed(&error.to_string()))?;
        let mut reply: Vec<u8> = Vec::new();
        let writer = Writer { context: (&raw mut reply).cast(), write: append };
        // SAFETY: the name, the request and the writer all outlive the call.
        let status = unsafe { (self.call)(name.as_ptr(), request.as_ptr(), request.len(), &writer) };
        Ok((status, reply))
    }

    pub fn call<Reply: DeserializeOwned>(&self, capability: &str, request: &impl Serialize) -> Result<Reply, Text> {
        let (status, reply) = self.exchange(capability, request)?;
        match status {
            abi::OK => serde_json::from_slice(&reply).map_err(|error| {
                text!(
                    "{capability} の応答が読めません（NaN や無限大は返せません）: {error}",
                    "its reply to `{capability}` is unreadable (NaN and infinity are not allowed): {error}"
                )
            }),
            abi::UNSUPPORTED => Err(text!("機能 {capability} がありません", "it lacks the capability `{capability}`")),
            abi::PANICKED => Err(panicked(&String::from_utf8_lossy(&reply))),
            _ => Err(failed(&String::from_utf8_lossy(&reply))),
        }
    }
}

unsafe extern "C" fn append(context: *mut c_void, bytes: *const u8, length: usize) {
    if !bytes.is_null() {
        // SAFETY: `context` is the reply of the call in progress, and the library lends `length` bytes.
        unsafe { (*context.cast::<Vec<u8>>()).extend_from_slice(std::slice::from_raw_parts(bytes, length)) };
    }
}
