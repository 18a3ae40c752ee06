//! Chooses the function that a call names (GLSL 4.60 section 6.1).

use smallvec::SmallVec;

use super::{Checker, Identifier};
use crate::language::{Feature, Since};
use crate::library::family::{Operation, Signature};
use crate::library::functions::families;
use crate::library::memory::MemoryFunction;
use crate::library::texture::{TextureFunction, TextureSignature};
use crate::problem::{Problem, Result};
use crate::types::type_list;
use crate::{Direction, Expr, FunctionId, Numeric, Sampler, Scalar, Stages, TextureOp, Type};

/// How well an argument suits a parameter, best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    Exact,
    FloatToDouble,
    /// From one integer type to another. The specification ranks it neither above nor below the next two.
    BetweenIntegers,
    IntegerToFloat,
    IntegerToDouble,
}

impl Fit {
    fn is_better_than(self, other: Self) -> bool {
        self < other && self != Self::BetweenIntegers
    }
}

/// The fit of each argument.
type Fits = SmallVec<[Fit; 8]>;

fn is_exact(fits: &Fits) -> bool {
    fits.iter().all(|&fit| fit == Fit::Exact)
}

/// Whether `a` suits some argument better than `b` does, and none worse.
fn is_better(a: &Fits, b: &Fits) -> bool {
    let any_better = |a: &Fits, b: &Fits| a.iter().zip(b).any(|(a, b)| a.is_better_than(*b));
    any_better(a, b) && !any_better(b, a)
}

pub enum Target {
    User(FunctionId),
    Builtin(Operation, Signature),
    Texture(TextureOp, Sampler, TextureSignature),
    /// Its signature leaves out the first parameter.
    Memory(MemoryFunction, Signature),
}

impl Checker<'_> {
    fn fit(&self, from: &Type, to: &Type) -> Option<Fit> {
        self.converts(from, to).then(|| match (from.scalar(), to.scalar()) {
            (from, to) if from == to => Fit::Exact,
            (Some(Scalar::Float), _) => Fit::FloatToDouble,
            (_, Some(Scalar::Float)) => Fit::IntegerToFloat,
            (_, Some(Scalar::Double)) => Fit::IntegerToDouble,
            _ => Fit::BetweenIntegers,
        })
    }

    fn fits<'t>(
        &self,
        arguments: &[Expr],
        parameters: impl ExactSizeIterator<Item = (&'t Type, Direction)>,
    ) -> Option<Fits> {
        if arguments.len() != parameters.len() {
            return None;
        }
        let each = arguments.iter().zip(parameters).map(|(argument, (ty, direction))| match direction {
            Direction::In => self.fit(&argument.ty, ty),
            Direction::Out => self.fit(ty, &argument.ty),
            Direction::InOut => argument.ty.is(ty).then_some(Fit::Exact),
        });
        each.collect()
    }

    pub(super) fn fits_function(&self, id: FunctionId, arguments: &[Expr]) -> Option<Fits> {
        self.fits(
            arguments,
            self.unit.function(id).formals.iter().map(|formal| (&formal.ty, formal.direction)),
        )
    }

    pub(super) fn resolve(&self, name: Identifier, arguments: &[Expr]) -> Result<Target> {
        let overloads = self.overloads.get(&name.symbol).map_or(&[][..], Vec::as_slice);
        let mut converted = Vec::new();
        for &id in overloads {
            match self.fits_function(id, arguments) {
                Some(fits) if is_exact(&fits) => return Ok(Target::User(id)),
                Some(fits) => converted.push((fits, id)),
                None => {}
            }
        }
        // Before GLSL 1.30, declaring a function hides every built-in of its name.
        let hidden =
            !overloads.is_empty() && !self.has_by_version(Since::V130.or_es()) && !self.language.is_lenient();
        let text = self.symbols.name(name.symbol);
        let builtin = if hidden { None } else { self.resolve_builtin(text, arguments) };
        // Ranking came with the conversions that make it matter.
        let ranks = self.has(Feature::INT_TO_UINT.since) || self.has(Since::DOUBLES);
        let beats_all = |(fits, id): &&(Fits, FunctionId)| {
            converted.iter().all(|(rival, other)| other == id || (ranks && is_better(fits, rival)))
        };
        match (builtin, converted.iter().find(beats_all)) {
            (Some((fits, target)), _) if is_exact(&fits) || converted.is_empty() => Ok(target),
            (Some((fits, target)), Some((own, _))) if ranks && is_better(&fits, own) => Ok(target),
            (_, Some(&(_, id))) => Ok(Target::User(id)),
            (_, None) if converted.is_empty() => self.no_overload(name, arguments, overloads),
            (_, None) => {
                Problem::Ambiguous(format!("{text}({})", type_list(arguments.iter().map(|a| &a.ty))))
                    .at(name.at)
            }
        }
    }

    /// The languages and stages that have a built-in function of this name.
    fn builtin_function(&self, name: &str) -> Option<(Since, Stages)> {
        let families = families(name);
        let family = families.iter().find(|family| self.has(*family.since)).or(families.first());
        (family.map(|family| (*family.since, family.stages)))
            .or_else(|| {
                TextureFunction::named(name, self.stage).map(|function| (function.since, Stages::ALL))
            })
            .or_else(|| MemoryFunction::named(name).map(|(_, since)| (since, Stages::ALL)))
    }

    /// Whether GLSL ES 3.00 keeps `name` for a built-in function.
    pub(super) fn is_builtin_function(&self, name: &str) -> bool {
        !TextureFunction::named(name, self.stage).is_some_and(TextureFunction::is_old)
            && self
                .builtin_function(name)
                .is_some_and(|(since, stages)| self.has(since) && stages.contains(self.stage))
    }

    fn resolve_builtin(&self, name: &str, arguments: &[Expr]) -> Option<(Fits, Target)> {
        let fits_rest = |parameters: &mut dyn ExactSizeIterator<Item = &Type>| {
            let mut fits = self.fits(&arguments[1..], parameters.map(|ty| (ty, Direction::In)))?;
            fits.insert(0, Fit::Exact);
            Some(fits)
        };
        if let [Expr { ty: Type::Sampler(kind), .. }, rest @ ..] = arguments {
            let function =
                TextureFunction::named(name, self.stage).filter(|function| self.has(function.since))?;
            let types: Vec<_> = rest.iter().map(|argument| &argument.ty).collect();
            let signature = function.signature(*kind, &types, self.language, self.stage)?;
            let fits = fits_rest(&mut signature.parameters.iter().map(|(_, ty)| ty))?;
            return Some((fits, Target::Texture(function.op, *kind, signature)));
        }
        if let Some((function, _)) = MemoryFunction::named(name).filter(|&(_, since)| self.has(since)) {
            let (parameters, result) = function.signature(&arguments.first()?.ty, self.language)?;
            let fits = fits_rest(&mut parameters.iter())?;
            return Some((fits, Target::Memory(function, Signature { parameters, result })));
        }
        let shapes: Vec<Numeric> =
            arguments.iter().map(|argument| argument.ty.numeric()).collect::<Option<_>>()?;
        // The built-ins are never ambiguous: the first with the best conversions is taken.
        let rank = |fits: &Fits| fits.iter().map(|&fit| fit as u32).sum::<u32>();
        let widens =
            |signature: &Signature| signature.parameters.iter().flat_map(Type::scalar).any(Scalar::is_64_bit);
        let mut best: Option<((bool, u32), Fits, Target)> = None;
        for family in families(name).iter().filter(|family| family.is_available(self.language, self.stage)) {
            for signature in family.signatures(&shapes, self.language) {
                let parameters = signature.parameters.iter().enumerate();
                let directed = parameters.map(|(i, ty)| (ty, family.operation.direction(i)));
                let Some(fits) = self.fits(arguments, directed) else { continue };
                let cost = (widens(&signature), rank(&fits));
                let target = Target::Builtin(family.operation, signature);
                if is_exact(&fits) {
                    return Some((fits, target));
                }
                if best.as_ref().is_none_or(|(least, ..)| cost < *least) {
                    best = Some((cost, fits, target));
                }
            }
        }
        best.map(|(_, fits, target)| (fits, target))
    }

    #[cold]
    fn no_overload<T>(
        &self,
        identifier: Identifier,
        arguments: &[Expr],
        overloads: &[FunctionId],
    ) -> Result<T> {
        const SHOWN: usize = 8;
        let name = self.name(identifier.symbol);
        match (self.builtin_function(&name), overloads) {
            (None, []) => return self.undeclared(identifier),
            (Some((since, _)), []) if !self.has(since) => self.unavailable(name, since),
            (Some((_, stages)), []) if !stages.contains(self.stage) => Problem::WrongStage(name, self.stage),
            _ => {
                let candidate =
                    |id: &FunctionId| format!("; there is `{}'", self.unit.function(*id).signature());
                let call = format!("{name}({})", type_list(arguments.iter().map(|argument| &argument.ty)));
                Problem::NoOverload {
                    call,
                    candidates: overloads.iter().take(SHOWN).map(candidate).collect(),
                }
            }
        }
        .at(identifier.at)
    }
}
