//! Evaluates built-in functions of constants (GLSL 4.60 chapter 8).

use super::number::{Number, numbers, words};
use super::real::{Real, of_reals};
use super::{bits, constants};
use crate::{Expr, Intrinsic, Scalar};

/// The words of `function` of `arguments`, whose components are `result`s.
pub fn evaluate(function: Intrinsic, arguments: &[Expr], result: Scalar) -> Option<Vec<u32>> {
    let (first, raw) = (arguments.first()?.ty.numeric()?, constants(arguments)?);
    let values: Vec<Vec<Number>> = arguments.iter().map(numbers).collect::<Option<_>>()?;
    let (x, components) = (raw[0], 0..values[0].len());
    let float = |value: f32| Number::Float(value.into());
    let test = |holds: fn(f64) -> bool| values[0].iter().map(|x| holds(x.float()).into()).collect();
    Some(match function {
        Intrinsic::Bitcast => x.to_vec(),
        Intrinsic::Pack(format) => {
            let [low, high] = [0, 1].map(|i| u32::from(bits::pack_short(format, f32::from_bits(x[i]))));
            vec![low | high << 16]
        }
        Intrinsic::Unpack(format) => {
            words([x[0], x[0] >> 16].map(|half| float(bits::unpack_short(format, half as u16))), result)
        }
        Intrinsic::PackBytes(format) => {
            vec![u32::from_le_bytes([0, 1, 2, 3].map(|i| bits::pack_byte(format, f32::from_bits(x[i]))))]
        }
        Intrinsic::UnpackBytes(format) => {
            words(x[0].to_le_bytes().map(|byte| float(bits::unpack_byte(format, byte))), result)
        }
        Intrinsic::Select => {
            (0..x.len()).map(|word| raw[raw[2][word / result.words() as usize] as usize][word]).collect()
        }
        Intrinsic::Any => vec![x.contains(&1).into()],
        Intrinsic::All => vec![(!x.contains(&0)).into()],
        Intrinsic::IsNan => test(f64::is_nan),
        Intrinsic::IsInf => test(f64::is_infinite),
        Intrinsic::Ldexp => {
            let scaled = |i: usize| {
                let scaled = libm::ldexp(values[0][i].float(), values[1][i].integer() as i32);
                // A denormal float is flushed, as it is at run time.
                let underflows = !first.scalar.is_64_bit() && scaled.abs() < f32::MIN_POSITIVE.into();
                if underflows { scaled * 0.0 } else { scaled }
            };
            words(components.map(scaled).map(Number::Float), result)
        }
        _ if first.scalar.is_integer() => {
            let at = |i: usize| {
                [0, 1, 2, 3].map(|n| values.get(n).and_then(|it| it.get(i)).map_or(0, |it| it.integer()))
            };
            let each =
                |i| bits::of_integers(function, !first.scalar.is_unsigned(), at(i)).map(Number::Integer);
            words(components.map(each).collect::<Option<Vec<_>>>()?, result)
        }
        _ if first.scalar.is_float() => {
            let real = |number: &Number| Real { value: number.float(), is_double: first.scalar.is_64_bit() };
            let reals: Vec<Vec<Real>> = values.iter().map(|list| list.iter().map(real).collect()).collect();
            let computed = of_reals(function, first.rows.into(), &reals)?;
            words(computed.into_iter().map(|real| Number::Float(real.value)), result)
        }
        _ => return None,
    })
}
