//! The slides' two fonts, cut down to the characters that were used.

use std::io;

use ab_glyph::{Font, FontRef};
use pdf_writer::types::{CidFontType, FontFlags, SystemInfo, UnicodeCmap};
use pdf_writer::{Filter, Name, Rect, Ref, Str};
use subsetter::GlyphRemapper;

use super::pdf::{Document, deflated};

/// PDF measures a font in thousandths of its size.
pub(super) const EM: f32 = 1000.0;
/// The width of every character of DejaVu Sans Mono.
pub(super) const ADVANCE: f32 = 602.0;
/// The thickness of an upright stroke. It is required, but only guides the choice of a substitute font.
const STEM: f32 = 90.0;

const OWN_CODES: SystemInfo = SystemInfo {
    registry: Str(b"Adobe"),
    ordering: Str(b"Identity"),
    supplement: 0,
};

pub(super) struct Fonts {
    regular: Face,
    bold: Face,
}

pub(super) struct Face {
    id: Ref,
    /// PDF marks a subset by six capitals before its name.
    pub name: Name<'static>,
    file: &'static [u8],
    /// A character's code is its place here, from 1. So one that the font lacks can still be searched and copied.
    characters: Vec<char>,
}

impl Fonts {
    pub fn new(document: &mut Document) -> Self {
        let mut face = |name: &'static [u8], file: &'static [u8]| Face {
            id: document.reserve(),
            name: Name(name),
            file,
            characters: Vec::new(),
        };
        Self {
            regular: face(b"SLIDES+DejaVuSansMono", dejavu::sans_mono::regular()),
            bold: face(b"SLIDEB+DejaVuSansMono-Bold", dejavu::sans_mono::bold()),
        }
    }

    pub fn face(&mut self, bold: bool) -> &mut Face {
        if bold {
            &mut self.bold
        } else {
            &mut self.regular
        }
    }

    pub fn resources(&self) -> [(Name<'static>, Ref); 2] {
        [&self.regular, &self.bold].map(|face| (face.name, face.id))
    }

    pub fn embed(&self, document: &mut Document) -> io::Result<()> {
        self.regular.embed(document)?;
        self.bold.embed(document)
    }
}

impl Face {
    /// Code 0 is a font's own sign for a missing character, and serves once the codes have run out.
    pub fn code(&mut self, c: char) -> [u8; 2] {
        let known = self.characters.iter().position(|&known| known == c);
        let place = known.unwrap_or(self.characters.len());
        let Ok(code) = u16::try_from(place + 1) else {
            return [0, 0];
        };
        if known.is_none() {
            self.characters.push(c);
        }
        code.to_be_bytes()
    }

    fn embed(&self, document: &mut Document) -> io::Result<()> {
        let font = FontRef::try_from_slice(self.file).map_err(io::Error::other)?;
        let mut kept = GlyphRemapper::new();
        let mut glyph_of_code = vec![0, 0];
        let mut character_of_code = UnicodeCmap::new(Name(b"Characters"), OWN_CODES);
        for (code, &c) in (1..=u16::MAX).zip(&self.characters) {
            let is_in_font = font.glyph_id(c).0 != 0;
            let glyph = font.glyph_id(if is_in_font { c } else { '�' });
            glyph_of_code.extend(kept.remap(glyph.0).to_be_bytes());
            character_of_code.pair(code, c);
        }
        let subset = subsetter::subset(self.file, 0, &kept).map_err(io::Error::other)?;
        let descriptor = self.describe(&font, &subset, document);
        let glyph_of_code = document.stream(&glyph_of_code);
        let character_of_code = document.stream(&character_of_code.finish());
        let glyphs = document.reserve();
        document
            .pdf
            .cid_font(glyphs)
            .subtype(CidFontType::Type2)
            .base_font(self.name)
            .system_info(OWN_CODES)
            .font_descriptor(descriptor)
            .default_width(ADVANCE)
            .cid_to_gid_map_stream(glyph_of_code);
        document
            .pdf
            .type0_font(self.id)
            .base_font(self.name)
            .encoding_predefined(Name(b"Identity-H"))
            .descendant_font(glyphs)
            .to_unicode(character_of_code);
        Ok(())
    }

    fn describe(&self, font: &FontRef, subset: &[u8], document: &mut Document) -> Ref {
        let file = document.reserve();
        document
            .pdf
            .stream(file, &deflated(subset))
            .filter(Filter::FlateDecode)
            .pair(Name(b"Length1"), subset.len() as i32);
        let unit = EM / font.units_per_em().unwrap_or(EM);
        let ascent = font.ascent_unscaled() * unit;
        let descent = font.descent_unscaled() * unit;
        let id = document.reserve();
        document
            .pdf
            .font_descriptor(id)
            .name(self.name)
            .flags(FontFlags::FIXED_PITCH | FontFlags::SYMBOLIC)
            .bbox(Rect::new(0.0, descent, ADVANCE, ascent))
            .italic_angle(0.0)
            .ascent(ascent)
            .descent(descent)
            .cap_height(ascent)
            .stem_v(STEM)
            .font_file2(file);
        id
    }
}
