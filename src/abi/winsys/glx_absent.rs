//! Functions of GLX extensions that are not offered.
//!
//! Debian's libGL exports them, so a program that is linked with `-z now` needs them in order to load.
//! Each ignores its arguments and fails. GetProcAddress does not give them, since GLEW would then claim
//! their extensions.

use crate::winsys::explain;
use crate::winsys::glx::constants::GLX_BAD_CONTEXT;

macro_rules! absent {
    ($result:expr => $($name:ident)+) => {$(
        #[unsafe(no_mangle)]
        pub extern "C" fn $name() -> usize {
            refuse(stringify!($name));
            $result
        }
    )+};
}

#[cold]
fn refuse(name: &str) {
    super::guard(|| explain(format_args!("{name} does nothing: its extension is not offered")));
}

// These return a status, in which zero is success.
absent! {
    GLX_BAD_CONTEXT as usize =>
    glXBindChannelToWindowSGIX glXBindHyperpipeSGIX glXBindVideoCaptureDeviceNV glXBindVideoDeviceNV
    glXBindVideoImageNV glXChannelRectSGIX glXChannelRectSyncSGIX glXDestroyHyperpipeConfigSGIX
    glXGetRefreshRateSGI glXGetVideoDeviceNV glXGetVideoInfoNV glXGetVideoSyncSGI glXHyperpipeAttribSGIX
    glXHyperpipeConfigSGIX glXQueryChannelDeltasSGIX glXQueryChannelRectSGIX glXQueryHyperpipeAttribSGIX
    glXQueryHyperpipeBestAttribSGIX glXQueryVideoCaptureDeviceNV glXReleaseVideoDeviceNV
    glXReleaseVideoImageNV glXSendPbufferToVideoNV glXWaitVideoSyncSGI
}

// These return nothing, or fail with False, None or null.
absent! {
    0 =>
    glXAllocateMemoryNV glXBindSwapBarrierNV glXBindSwapBarrierSGIX
    glXBlitContextFramebufferAMD glXCopyBufferSubDataNV glXCopyImageSubDataNV glXCreateAssociatedContextAMD
    glXCreateAssociatedContextAttribsAMD glXCreateGLXPixmapMESA glXCushionSGI glXDelayBeforeSwapNV
    glXDeleteAssociatedContextAMD glXEnumerateVideoCaptureDevicesNV glXEnumerateVideoDevicesNV
    glXFreeContextEXT glXFreeMemoryNV glXGetContextGPUIDAMD glXGetContextIDEXT
    glXGetCurrentAssociatedContextAMD glXGetDriverConfig glXGetGPUIDsAMD glXGetGPUInfoAMD glXGetMscRateOML
    glXGetScreenDriver glXGetSyncValuesOML glXGetTransparentIndexSUN glXImportContextEXT glXJoinSwapGroupNV
    glXJoinSwapGroupSGIX glXLockVideoCaptureDeviceNV glXMakeAssociatedContextCurrentAMD
    glXNamedCopyBufferSubDataNV glXQueryFrameCountNV glXQueryHyperpipeConfigSGIX
    glXQueryHyperpipeNetworkSGIX glXQueryMaxSwapBarriersSGIX glXQueryMaxSwapGroupsNV glXQuerySwapGroupNV
    glXReleaseBuffersMESA glXReleaseVideoCaptureDeviceNV glXResetFrameCountNV
    glXSet3DfxModeMESA glXSwapBuffersMscOML glXWaitForMscOML glXWaitForSbcOML
}

absent! { u32::MAX as usize => glXGetAGPOffsetMESA }
