//! Constructors (GLSL 4.60 section 5.4).

use std::iter::repeat;

use super::Checker;
use super::initializer::fill_lengths;
use super::specifier::check_size;
use crate::language::Feature;
use crate::problem::{Problem, Result, ensure};
use crate::source::Position;
use crate::{Expr, ExprKind, Numeric, Type};

impl Checker<'_> {
    /// A type and the arguments after it.
    pub(super) fn constructor(&mut self) -> Result<Expr> {
        let at = self.at();
        let ty = self.specifier()?;
        let arguments = self.arguments()?;
        self.construct(ty, arguments, at)
    }

    #[inline(never)]
    pub(super) fn construct(&mut self, mut ty: Type, arguments: Vec<Expr>, at: Position) -> Result<Expr> {
        ensure!(!ty.contains_opaque(), at, BadType("a constructor", ty));
        ensure!(!arguments.is_empty(), at, ConstructorArguments(ty, "few"));
        if ty.is_array() {
            ty = fill_lengths(&ty, &arguments[0].ty.clone().array(arguments.len() as u32));
        }
        check_size(&ty, at)?;
        let parts = match &ty {
            &Type::Numeric(shape) => return Ok(self.construct_numeric(shape, arguments, at)?.into_value()),
            Type::Struct(structure) => {
                check_count(&ty, structure.fields.len(), arguments.len(), at)?;
                self.coerce_each(arguments, structure.fields.iter().map(|field| &field.ty), at)?
            }
            Type::Array(element, length) => {
                self.require(Feature::ARRAY_VALUES, at)?;
                check_count(&ty, *length as usize, arguments.len(), at)?;
                self.coerce_each(arguments, repeat(&**element), at)?
            }
            _ => return Problem::BadType("a constructor", ty).at(at),
        };
        self.node(ty, ExprKind::Construct(parts))
    }

    fn coerce_each<'t>(
        &mut self,
        list: Vec<Expr>,
        types: impl Iterator<Item = &'t Type>,
        at: Position,
    ) -> Result<Vec<Expr>> {
        list.into_iter()
            .zip(types)
            .map(|(part, ty)| self.coerce(part, ty, "this constructor's argument", at))
            .collect()
    }

    fn construct_numeric(&mut self, shape: Numeric, arguments: Vec<Expr>, at: Position) -> Result<Expr> {
        let ty = Type::Numeric(shape);
        let alone = arguments.len() == 1;
        let mut missing = shape.components();
        let mut parts = Vec::with_capacity(arguments.len());
        for argument in arguments {
            let Some(given) = argument.ty.numeric() else {
                return Problem::BadType("this constructor's argument", argument.ty).at(at);
            };
            ensure!(missing > 0, at, ConstructorArguments(ty, "many"));
            if shape.is_matrix() && given.is_matrix() {
                self.require(Feature::MATRIX_FROM_MATRIX, at)?;
                ensure!(alone, at, MatrixAmongArguments);
                return self.resize_matrix(argument, given, shape);
            }
            let mut part = self.convert(argument, Some(shape.scalar))?;
            if alone && given.is_scalar() {
                return if shape.is_matrix() { self.diagonal(part, shape) } else { self.adapt(part, shape) };
            }
            if given.components() > missing {
                let rows = missing as u8;
                part = self.swizzle(
                    part,
                    Numeric { scalar: shape.scalar, columns: 1, rows },
                    (0..rows).collect(),
                )?;
            }
            missing -= given.components().min(missing);
            parts.push(part);
        }
        ensure!(missing == 0, at, ConstructorArguments(ty, "few"));
        self.node(ty, ExprKind::Construct(parts))
    }

    fn diagonal(&mut self, value: Expr, shape: Numeric) -> Result<Expr> {
        self.pick_matrix(value, shape, |column, row| if column == row { 0 } else { 1 })
    }

    fn resize_matrix(&mut self, matrix: Expr, from: Numeric, shape: Numeric) -> Result<Expr> {
        let matrix = self.convert(matrix, Some(shape.scalar))?;
        let zero = from.components() as u8;
        self.pick_matrix(matrix, shape, |column, row| match column < from.columns && row < from.rows {
            true => column * from.rows + row,
            false => zero + u8::from(column == row),
        })
    }

    /// A matrix whose entries are picked, by column and row, from the components of `source`, then 0, then 1.
    fn pick_matrix(&mut self, source: Expr, shape: Numeric, pick: impl Fn(u8, u8) -> u8) -> Result<Expr> {
        let pool = Type::vector(shape.scalar, 1).array(source.ty.words() / shape.scalar.words() + 2);
        let zero_and_one =
            self.convert(Expr::constant(Type::vec(2), [0, 1f32.to_bits()]), Some(shape.scalar))?;
        let pool = self.node(pool, ExprKind::Construct(vec![source, zero_and_one]))?;
        let picks = (0..shape.columns * shape.rows).map(|entry| pick(entry / shape.rows, entry % shape.rows));
        self.swizzle(pool, shape, picks.collect())
    }
}

fn check_count(ty: &Type, wanted: usize, given: usize, at: Position) -> Result<()> {
    ensure!(
        given == wanted,
        at,
        ConstructorArguments(ty.clone(), if given < wanted { "few" } else { "many" })
    );
    Ok(())
}
