//! The record of what became of each cell.

use super::fate::Fate;
use super::sheet::{Row, Sheet};

/// One cell among those of all the sheets.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct CellId {
    pub sheet: u32,
    pub index: u32,
}

#[derive(Default)]
pub struct Ledger {
    /// For each sheet, the fate of each cell.
    fates: Vec<Vec<Option<Fate>>>,
    helpers: Vec<Helper>,
}

/// A cell that is used only if another is, as the number measured is for a count.
struct Helper {
    cell: CellId,
    of: CellId,
    fate: Fate,
}

impl Ledger {
    /// Starts the record of a sheet. The methods that take a row are then about this sheet.
    pub fn start_sheet(&mut self, sheet: &Sheet) {
        self.fates.push(vec![None; sheet.cell_count()]);
    }

    /// Returns the index of the present sheet.
    pub fn sheet(&self) -> usize {
        self.fates.len() - 1
    }

    pub fn cell(&self, row: Row, column: usize) -> CellId {
        CellId { sheet: self.sheet() as u32, index: row.index(column) as u32 }
    }

    pub fn fate(&self, cell: CellId) -> Option<Fate> {
        self.fates[cell.sheet as usize][cell.index as usize]
    }

    pub fn mark(&mut self, cell: CellId, fate: Fate) {
        self.fates[cell.sheet as usize][cell.index as usize] = Some(fate);
    }

    pub fn mark_if_unmarked(&mut self, cell: CellId, fate: Fate) {
        self.mark(cell, self.fate(cell).unwrap_or(fate));
    }

    /// One cell may give several figures, and is used if any of them is.
    pub fn leave_out(&mut self, cell: CellId, fate: Fate) {
        self.mark(cell, self.fate(cell).filter(|own| own.is_used()).unwrap_or(fate));
    }

    /// A column past the row's end has no cell to mark.
    pub fn mark_at(&mut self, row: Row, column: usize, fate: Fate) {
        if column < row.width {
            self.mark(self.cell(row, column), fate);
        }
    }

    pub fn mark_row(&mut self, row: Row, fate: Fate) {
        (0..row.width).for_each(|column| self.mark_at(row, column, fate));
    }

    /// Marks the cells of the present sheet that have no fate yet.
    pub fn mark_the_rest(&mut self, fate: Fate) {
        self.fates.last_mut().into_iter().flatten().for_each(|own| *own = own.or(Some(fate)));
    }

    /// Notes that `cell` gets `fate` if the cell `of` is used in the end.
    pub fn add_helper(&mut self, cell: CellId, of: CellId, fate: Fate) {
        self.helpers.push(Helper { cell, of, fate });
    }

    /// Marks the helpers. One that is not used, and has no reason of its own, shares that of the cell that it helps.
    pub fn settle_helpers(&mut self) {
        // A later helper may have earlier helpers of its own.
        while let Some(Helper { cell, of, fate }) = self.helpers.pop() {
            match self.fate(of) {
                Some(helped) if helped.is_used() => self.mark(cell, fate),
                Some(reason) => self.mark_if_unmarked(cell, reason),
                None => {}
            }
        }
    }
}
