//! An address as a QR code.

use leptos::prelude::*;
use qrcode::{Color, EcLevel, QrCode};

use crate::message::ids;

/// A QR code has this many white modules around it, as its standard asks.
const QUIET_ZONE: usize = 4;

/// Gives none where the address is too long for one.
pub fn qr_code(address: &str) -> Option<AnyView> {
    let code = QrCode::with_error_correction_level(address, EcLevel::L).ok()?;
    let (width, size) = (code.width(), code.width() + 2 * QUIET_ZONE);
    let dark = code.to_colors().into_iter().enumerate().filter(|(_, colour)| *colour == Color::Dark);
    let path: String =
        dark.map(|(at, _)| format!("M{} {}h1v1h-1z", at % width + QUIET_ZONE, at / width + QUIET_ZONE)).collect();
    Some(
        view! {
            <svg class="qr" style=("--modules", size.to_string()) viewBox=format!("0 0 {size} {size}") role="img" aria-label=t!(ids::SHARE_QR)>
                <path d=path />
            </svg>
        }
        .into_any(),
    )
}
