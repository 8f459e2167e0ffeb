//! The C entry of a plugin library. `schemas/dodome_plugin.h` says the same in C.
//!
//! No Rust type crosses it: requests and replies are the JSON of [`message`], the host owns
//! the buffer that a reply is written to, and panics are caught on the library's side.

#![allow(unsafe_code)]

use crate::{Standard, message};
use std::{
    any::Any,
    ffi::{CStr, c_char, c_void},
    panic::{AssertUnwindSafe, catch_unwind},
};

/// The version of the structures below. It changes only if they do; new abilities are new capabilities.
pub const INTERFACE_VERSION: u32 = 1;
/// The one symbol that a library exports: a function of no arguments that returns a `*const` [`Entry`].
pub const ENTRY_NAME: &str = "dodome_plugin";

/// The reply is the capability's message.
pub const OK: i32 = 0;
/// The library does not have this capability.
pub const UNSUPPORTED: i32 = 1;
/// The reply is the cause, as UTF-8 text.
pub const FAILED: i32 = 2;
/// The library panicked; the reply is the panic's message.
pub const PANICKED: i32 = 3;

/// Where a library writes its reply. The host owns it, and it is valid during one call.
#[repr(C)]
pub struct Writer {
    /// The host's own state, to be passed back to `write`.
    pub context: *mut c_void,
    /// Copies `length` bytes to the end of the reply.
    pub write: unsafe extern "C" fn(context: *mut c_void, bytes: *const u8, length: usize),
}

/// Answers one request. It may be called from several threads at once.
pub type Call =
    unsafe extern "C" fn(capability: *const c_char, request: *const u8, length: usize, reply: *const Writer) -> i32;

/// What a library's entry returns. The library owns it, for as long as it is loaded.
#[repr(C)]
pub struct Entry {
    /// [`INTERFACE_VERSION`] when the library was built. It stays the first field in every version.
    pub interface_version: u32,
    /// The library's one function.
    pub call: Option<Call>,
}

/// The message that a panic carried.
pub fn panic_message(payload: &(dyn Any + Send)) -> String {
    let literal = payload.downcast_ref::<&str>().map(|message| (*message).to_owned());
    literal.or_else(|| payload.downcast_ref::<String>().cloned()).unwrap_or_default()
}

/// The body of the [`Call`] that [`export!`](crate::export) writes.
///
/// # Safety
/// `capability` is a NUL-terminated string, `request` points to `length` bytes, and `reply` is a valid
/// [`Writer`], all for the length of the call.
pub unsafe fn serve(
    standards: &[&dyn Standard],
    capability: *const c_char,
    request: *const u8,
    length: usize,
    reply: *const Writer,
) -> i32 {
    // SAFETY: the caller promises exactly this of the three pointers.
    let (capability, request, reply) =
        unsafe { (CStr::from_ptr(capability), std::slice::from_raw_parts(request, length), &*reply) };
    let answer = catch_unwind(AssertUnwindSafe(|| message::answer(standards, &capability.to_string_lossy(), request)));
    let (status, bytes) = match answer {
        Ok(Some(Ok(bytes))) => (OK, bytes),
        Ok(Some(Err(error))) => (FAILED, error.to_string().into_bytes()),
        Ok(None) => (UNSUPPORTED, Vec::new()),
        Err(payload) => (PANICKED, panic_message(&*payload).into_bytes()),
    };
    // SAFETY: `bytes` outlives the call, and the writer copies what it is given.
    unsafe { (reply.write)(reply.context, bytes.as_ptr(), bytes.len()) };
    status
}

/// Makes a `cdylib` crate a plugin library that holds exactly the listed standards.
///
/// Use it in a crate of its own if the standard is also linked in somewhere: two entries in one program collide.
#[macro_export]
macro_rules! export {
    ($($standard:expr),+ $(,)?) => {
        /// The entry that the host looks for.
        #[allow(unsafe_code)]
        #[unsafe(no_mangle)]
        pub extern "C" fn dodome_plugin() -> *const $crate::abi::Entry {
            unsafe extern "C" fn call(
                capability: *const ::std::ffi::c_char,
                request: *const u8,
                length: usize,
                reply: *const $crate::abi::Writer,
            ) -> i32 {
                let standards: &[&dyn $crate::Standard] = &[$(&$standard),+];
                // SAFETY: the host calls with the pointers that the interface describes.
                unsafe { $crate::abi::serve(standards, capability, request, length, reply) }
            }
            static ENTRY: $crate::abi::Entry =
                $crate::abi::Entry { interface_version: $crate::abi::INTERFACE_VERSION, call: Some(call) };
            &ENTRY
        }
    };
}
