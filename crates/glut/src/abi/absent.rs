//! Calls about things that a headless screen lacks. As in freeglut where the same things are
//! lacking, they have no effect, and the queries say that the thing is absent.

use std::ffi::c_void;

use super::Text;

type Pointer = *const c_void;

macro_rules! without_effect {
    ($($($name:ident),+: $arguments:tt;)*) => { $($(without_effect!(@one $name $arguments);)+)* };
    (@one $name:ident ($($type:ty),*)) => {
        #[unsafe(no_mangle)]
        pub extern "C" fn $name($(_: $type),*) {}
    };
}

// Title bars, icons and drawn menus.
without_effect! {
    glutSetWindowTitle, glutSetIconTitle: (Text);
    glutSetMenuFont: (i32, Pointer);
}

// Overlay planes and video resizing.
without_effect! {
    glutEstablishOverlay, glutRemoveOverlay, glutShowOverlay, glutHideOverlay, glutPostOverlayRedisplay: ();
    glutUseLayer: (u32);
    glutPostWindowOverlayRedisplay: (i32);
    glutOverlayDisplayFunc: (Pointer);
    glutOverlayDisplayFuncUcall: (Pointer, Pointer);
    glutSetupVideoResizing, glutStopVideoResizing: ();
    glutVideoResize, glutVideoPan: (i32, i32, i32, i32);
}

// Input devices beyond a keyboard and three buttons, and a mobile system's pausing.
without_effect! {
    glutSpaceballMotionFunc, glutSpaceballRotateFunc, glutSpaceballButtonFunc, glutButtonBoxFunc, glutDialsFunc,
    glutTabletMotionFunc, glutTabletButtonFunc, glutMouseWheelFunc, glutMultiEntryFunc, glutMultiButtonFunc,
    glutMultiMotionFunc, glutMultiPassiveFunc, glutAppStatusFunc: (Pointer);
    glutSpaceballMotionFuncUcall, glutSpaceballRotateFuncUcall, glutSpaceballButtonFuncUcall, glutButtonBoxFuncUcall,
    glutDialsFuncUcall, glutTabletMotionFuncUcall, glutTabletButtonFuncUcall, glutMouseWheelFuncUcall,
    glutMultiEntryFuncUcall, glutMultiButtonFuncUcall, glutMultiMotionFuncUcall, glutMultiPassiveFuncUcall,
    glutAppStatusFuncUcall: (Pointer, Pointer);
    glutJoystickFunc: (Pointer, i32);
    glutJoystickFuncUcall: (Pointer, i32, Pointer);
    glutForceJoystickFunc: ();
    glutJoystickGetCenter, glutJoystickSetCenter, glutJoystickGetMinRange, glutJoystickSetMinRange,
    glutJoystickGetMaxRange, glutJoystickSetMaxRange: (i32, Pointer);
    glutJoystickSetDeadBand, glutJoystickSetSaturation: (i32, i32, f32);
}

macro_rules! answering {
    ($($name:ident($($type:ty),*) -> $result:ty = $value:expr;)*) => {$(
        #[unsafe(no_mangle)]
        pub extern "C" fn $name($(_: $type),*) -> $result {
            $value
        }
    )*};
}

answering! {
    glutVideoResizeGet(u32) -> i32 = 0;
    glutJoystickNotWorking(i32) -> i32 = 1;
    glutJoystickGetNumAxes(i32) -> i32 = 0;
    glutJoystickGetNumButtons(i32) -> i32 = 0;
    glutJoystickGetDeadBand(i32, i32) -> f32 = 0.0;
    glutJoystickGetSaturation(i32, i32) -> f32 = 0.0;
}
