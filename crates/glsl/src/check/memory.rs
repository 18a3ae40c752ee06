//! Calls that access images, counters and buffers, and the memory qualifiers that restrict them (GLSL 4.60
//! sections 4.10 and 8.10 to 8.12).

use super::Checker;
use crate::language::Since;
use crate::library::family::Signature;
use crate::library::memory::MemoryFunction;
use crate::problem::{Problem, Result, ensure};
use crate::source::Position;
use crate::unit::{Declaration, Mode};
use crate::walk::Child;
use crate::{
    AtomicOp, BinaryOp, Direction, Expr, ExprKind, Image, ImageCall, ImageFormat, ImageOp, Memory, Statement,
    Type, UnaryOp,
};

impl Checker<'_> {
    fn root(&self, place: &Expr) -> Option<&Declaration> {
        place.root_variable().map(|id| self.unit.variable(id))
    }

    pub(super) fn call_memory(
        &mut self,
        function: MemoryFunction,
        signature: Signature,
        mut arguments: Vec<Expr>,
        at: Position,
    ) -> Result<Expr> {
        let Signature { parameters, result } = signature;
        let rest = arguments.split_off(1).into_iter().zip(&parameters);
        let mut operands =
            rest.map(|(argument, ty)| self.convert(argument, ty.scalar())).collect::<Result<Vec<_>>>()?;
        let uint = |value: u32| Expr::constant(Type::UINT, [value]);
        let op = match function {
            MemoryFunction::Image(op) => {
                return self.call_image(op, arguments.remove(0), operands, result, at);
            }
            MemoryFunction::Atomic(op) => {
                let target =
                    self.root(&arguments[0]).filter(|it| matches!(it.mode, Mode::Buffer | Mode::Shared));
                ensure!(
                    target.is_some(),
                    at,
                    MustBe("the target of an atomic function", "a buffer or shared variable")
                );
                self.mark_written(&arguments[0], at)?;
                op
            }
            MemoryFunction::Counter(op) => op,
            MemoryFunction::CounterIncrement | MemoryFunction::CounterDecrement => {
                operands.push(uint(if function == MemoryFunction::CounterIncrement { 1 } else { u32::MAX }));
                AtomicOp::Add
            }
            MemoryFunction::CounterSubtract => {
                let amount = operands.remove(0);
                operands.push(self.node(Type::UINT, ExprKind::Unary(UnaryOp::Negate, amount.into()))?);
                AtomicOp::Add
            }
        };
        arguments.append(&mut operands);
        let before = self.node(result, ExprKind::Atomic(op, arguments))?;
        match function {
            MemoryFunction::CounterDecrement => {
                self.node(Type::UINT, ExprKind::Binary(BinaryOp::Subtract, before.into(), uint(1).into()))
            }
            _ => Ok(before),
        }
    }

    fn call_image(
        &mut self,
        op: ImageOp,
        image: Expr,
        operands: Vec<Expr>,
        result: Type,
        at: Position,
    ) -> Result<Expr> {
        let (Some(Declaration { name, traits, .. }), &Type::Image(kind)) = (self.root(&image), &image.ty)
        else {
            return Problem::BadType("an image", image.ty).at(at);
        };
        let reads = matches!(op, ImageOp::Load | ImageOp::Atomic(_));
        ensure!(!(reads && traits.memory.write_only), at, WriteOnly(name.clone()));
        ensure!(!(op.writes() && traits.memory.read_only), at, ReadOnly(name.clone()));
        let is_one_word =
            matches!(traits.format, None | Some(ImageFormat::R32F | ImageFormat::R32I | ImageFormat::R32Ui));
        let is_allowed = is_one_word || !matches!(op, ImageOp::Atomic(_));
        ensure!(
            is_allowed,
            at,
            MustBe("the format of an image under an atomic function", "r32i, r32ui or r32f")
        );
        let Image { dimension, .. } = kind;
        let mut operands = operands.into_iter();
        let coordinates = operands.next();
        let sample = if dimension.is_multisample() { operands.next() } else { None };
        let call = ImageCall { op, kind, image, coordinates, sample, operands: operands.collect() };
        self.node(result, ExprKind::Image(call.into()))
    }

    /// An image keeps its qualifiers as a parameter. From GLSL 4.20 it may drop `restrict`.
    pub(super) fn check_memory_kept(&self, argument: &Expr, formal: Memory, at: Position) -> Result<()> {
        let Some(image) =
            self.root(argument).filter(|_| matches!(argument.ty.without_arrays(), Type::Image(_)))
        else {
            return Ok(());
        };
        let actual = image.traits.memory;
        let qualifiers = [
            ("restrict", actual.restrict && !self.has(Since::V420.or_es31()), formal.restrict),
            ("volatile", actual.volatile, formal.volatile),
            ("coherent", actual.coherent, formal.coherent),
            ("readonly", actual.read_only, formal.read_only),
            ("writeonly", actual.write_only, formal.write_only),
        ];
        match qualifiers.into_iter().find(|&(_, given, kept)| given && !kept) {
            Some((word, ..)) => Problem::DropsQualifier(image.name.clone(), word).at(at),
            None => Ok(()),
        }
    }

    /// Whether a place is read shows only once its whole expression is known, so this runs at the end.
    pub(super) fn check_write_only_reads(&self) -> Result<()> {
        let is_write_only = |it: &Declaration| it.mode == Mode::Buffer && it.traits.memory.write_only;
        if !self.unit.variables.iter().any(is_write_only) {
            return Ok(());
        }
        let mut read = Vec::new();
        for body in self.unit.functions.iter().flat_map(|function| &function.body) {
            self.reads_of_block(&body.statements, &mut read);
        }
        match read.into_iter().find(|variable| is_write_only(variable)) {
            Some(variable) => Problem::WriteOnly(variable.name.clone()).at(variable.at),
            None => Ok(()),
        }
    }

    fn reads_of_block<'s>(&'s self, block: &[Statement], read: &mut Vec<&'s Declaration>) {
        for statement in block {
            statement.for_each_child(|child| match child {
                Child::Expr(expr) => self.reads_of(expr, true, read),
                Child::Block(inner) => self.reads_of_block(inner, read),
            });
        }
    }

    /// Adds the variables that `expr` reads. Unless it `is_read`, it is a place that is only named.
    fn reads_of<'s>(&'s self, expr: &Expr, is_read: bool, read: &mut Vec<&'s Declaration>) {
        if let ExprKind::Variable(id) = expr.kind {
            read.extend(is_read.then(|| self.unit.variable(id)));
        }
        let mut position = 0;
        expr.kind.for_each_operand(|operand| {
            let is_read = match &expr.kind {
                ExprKind::Call(id, _) => {
                    self.unit.function(*id).formals[position].direction != Direction::Out
                }
                _ if position > 0 => true,
                ExprKind::Assign { op: None, .. } | ExprKind::RuntimeLength(_) => false,
                _ => is_read,
            };
            self.reads_of(operand, is_read, read);
            position += 1;
        });
    }
}
