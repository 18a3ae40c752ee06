//! The conversions behind a family of calls such as `glColor3{b,s,i,f,d}`.

/// A component type of the API.
pub trait Component: bytemuck::Pod + Send + Sync {
    fn to_f64(self) -> f64;
    fn to_f32(self) -> f32;
    /// An integer's whole range as 0..1 or -1..1 (GL 3.3 equations 2.1 and 2.2); a float as it is.
    fn normalized(self) -> f32;

    /// Like [`Self::normalized`], but a signed zero is exact (GL 4.6 equation 2.2).
    fn symmetric(self) -> f32 {
        self.normalized()
    }

    /// Rounded to nearest, and saturated.
    fn to_i32(self) -> i32 {
        libm::round(self.to_f64()) as i32
    }

    /// As a `GLenum` or a bit pattern.
    fn to_u32(self) -> u32 {
        libm::round(self.to_f64()) as i64 as u32
    }
}

macro_rules! components {
    ($($ty:ty, |$value:ident| $normalized:expr $(, $largest:expr)?;)+) => {$(
        impl Component for $ty {
            #[inline]
            fn to_f64(self) -> f64 {
                self as f64
            }

            #[inline]
            fn to_f32(self) -> f32 {
                self as f32
            }

            #[inline]
            fn normalized(self) -> f32 {
                let $value = self;
                $normalized
            }

            $(fn symmetric(self) -> f32 {
                (self as f32 / $largest as f32).max(-1.0)
            })?
        }
    )+};
}

components! {
    u8, |c| f32::from(c) / 255.0;
    u16, |c| f32::from(c) / 65535.0;
    u32, |c| (f64::from(c) / f64::from(u32::MAX)) as f32;
    i8, |c| (2.0 * f32::from(c) + 1.0) / 255.0, i8::MAX;
    i16, |c| (2.0 * f32::from(c) + 1.0) / 65535.0, i16::MAX;
    i32, |c| ((2.0 * f64::from(c) + 1.0) / f64::from(u32::MAX)) as f32, i32::MAX;
    f32, |c| c;
    f64, |c| c as f32;
}
