//! From files to sheets, within the size limits.

mod biff;
mod cell;
pub mod file;
mod html;
mod ods;
mod text;
mod xls;
mod xlsx;
mod xlsx_marks;
mod xml;
mod xml_workbook;
