//! A lesson as a JSON file, and as one word of a link: that JSON, compressed with zlib, in base64.

use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD as BASE64;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};

use super::lesson::OwnLesson;
use crate::data::json;
use crate::limits::{LESSON_BYTES, MEGABYTE, PACKED_LESSON_BYTES};
use crate::message;
use crate::message::{Message, Result, ids};
use crate::study::fields::FORMAT;
use crate::study::file::decode;
use crate::study::link::check_format;

/// It starts a packed lesson, and the name of no built-in one.
const PACKED: &str = "z.";
/// zlib's best compression.
const LEVEL: u8 = 9;

#[derive(Serialize, Deserialize)]
struct LessonFile<Lesson> {
    format: u32,
    lesson: Lesson,
}

/// Returns whether the name of a link's lesson is a packed lesson.
pub fn is_packed(name: &str) -> bool {
    name.starts_with(PACKED)
}

impl OwnLesson {
    /// Writes the lesson as JSON.
    pub fn to_file(&self) -> String {
        serde_json::to_string(&LessonFile { format: FORMAT, lesson: self }).expect("a lesson is plain data")
    }

    /// Returns whether a file is meant as a lesson, and not as a study.
    pub fn is_in_file(bytes: &[u8]) -> bool {
        serde_json::from_str::<LessonFile<IgnoredAny>>(&decode(bytes)).is_ok()
    }

    /// Reads a lesson's file.
    pub fn from_file(bytes: &[u8]) -> Result<Self> {
        if bytes.len() > LESSON_BYTES {
            return Err(too_large());
        }
        let text = decode(bytes);
        let damaged = |error| message!(ids::OWN_LESSON_FILE_DAMAGED, cause = json::cause(&error));
        // The format alone first: a newer file may hold fields that this version would call damage.
        check_format(serde_json::from_str::<LessonFile<IgnoredAny>>(&text).map_err(damaged)?.format)?;
        let LessonFile::<Self> { lesson, .. } = serde_json::from_str(&text).map_err(damaged)?;
        lesson.check().map(|()| lesson)
    }

    /// Packs the lesson for the `lesson` key of a link. Fails if the lesson could not be read back.
    pub fn pack(&self) -> Result<String> {
        self.check()?;
        let file = self.to_file();
        let packed = format!("{PACKED}{}", BASE64.encode(compress_to_vec_zlib(file.as_bytes(), LEVEL)));
        if file.len() > LESSON_BYTES || packed.len() > PACKED_LESSON_BYTES { Err(too_large()) } else { Ok(packed) }
    }

    /// Reads a packed lesson. zlib's checksum finds a cut or a changed letter.
    pub fn unpack(packed: &str) -> Result<Self> {
        let damaged = || message!(ids::OWN_LESSON_LINK_DAMAGED);
        let compressed = packed.strip_prefix(PACKED).and_then(|text| BASE64.decode(text).ok()).ok_or_else(damaged)?;
        match decompress_to_vec_zlib_with_limit(&compressed, LESSON_BYTES) {
            Ok(file) => Self::from_file(&file),
            Err(error) if error.status == TINFLStatus::HasMoreOutput => Err(too_large()),
            Err(_) => Err(damaged()),
        }
    }
}

fn too_large() -> Message {
    message!(ids::OWN_LESSON_TOO_LARGE, limit = LESSON_BYTES / MEGABYTE)
}
