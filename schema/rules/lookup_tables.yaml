# Lookup tables and windows.
version: 1
rules:
  - id: lut-data-length
    summary: The data of a lookup table is not as long as its descriptor says
    message: &length_message >-
      the table has {found} bytes, but its descriptor gives {entries} entries of {bits} bits
    section: PS3.3 C.7.6.3.1.5
    note: >-
      A first Value of 0 means 65536, and it is unsigned even in SS. The text owns that some
      writers give 16 bits to each 8-bit entry, so that passes.
    keyword: RedPaletteColorLookupTableData
    tables: &palettes
      - image_pixel_description
      - palette_color_lookup_table_macro
      - supplemental_palette_color_lookup_table
    let:
      entries: (RedPaletteColorLookupTableDescriptor[1] - 1) % 65536 + 1
      bits: RedPaletteColorLookupTableDescriptor[3]
      found: length(RedPaletteColorLookupTableData)
    when: found > 0 and count(RedPaletteColorLookupTableDescriptor) == 3
    require: &fits >-
      found == 2 * entries or (bits <= 8 and (found == entries or found == entries + entries % 2))

  - id: lut-data-length
    summary: The data of a lookup table is not as long as its descriptor says
    message: *length_message
    section: PS3.3 C.7.6.3.1.5
    keyword: GreenPaletteColorLookupTableData
    tables: *palettes
    let:
      entries: (GreenPaletteColorLookupTableDescriptor[1] - 1) % 65536 + 1
      bits: GreenPaletteColorLookupTableDescriptor[3]
      found: length(GreenPaletteColorLookupTableData)
    when: found > 0 and count(GreenPaletteColorLookupTableDescriptor) == 3
    require: *fits

  - id: lut-data-length
    summary: The data of a lookup table is not as long as its descriptor says
    message: *length_message
    section: PS3.3 C.7.6.3.1.5
    keyword: BluePaletteColorLookupTableData
    tables: *palettes
    let:
      entries: (BluePaletteColorLookupTableDescriptor[1] - 1) % 65536 + 1
      bits: BluePaletteColorLookupTableDescriptor[3]
      found: length(BluePaletteColorLookupTableData)
    when: found > 0 and count(BluePaletteColorLookupTableDescriptor) == 3
    require: *fits

  - id: lut-data-length
    summary: The data of a lookup table is not as long as its descriptor says
    message: *length_message
    section: PS3.3 C.11.1.1.1
    keyword: LUTData
    tables: modality_lut_macro
    within: ModalityLUTSequence
    let: &lut
      entries: (LUTDescriptor[1] - 1) % 65536 + 1
      bits: LUTDescriptor[3]
      found: length(LUTData)
    when: &described found > 0 and count(LUTDescriptor) == 3
    require: *fits

  - id: lut-data-length
    summary: The data of a lookup table is not as long as its descriptor says
    message: *length_message
    section: PS3.3 C.11.2.1.1
    keyword: LUTData
    tables: [voi_lut_macro, dx_image]
    within: VOILUTSequence
    let: *lut
    when: *described
    require: *fits

  - id: lut-data-length
    summary: The data of a lookup table is not as long as its descriptor says
    message: *length_message
    section: PS3.3 C.11.6.1.1
    keyword: LUTData
    tables: softcopy_presentation_lut
    within: PresentationLUTSequence
    let: *lut
    when: *described
    require: *fits

  - id: palette-descriptors
    summary: The red, green and blue palettes are not described alike
    message: the red, green and blue palette descriptors must have the same Values
    section: PS3.3 C.7.6.3.1.5
    keyword: RedPaletteColorLookupTableDescriptor
    tables: *palettes
    require: >-
      RedPaletteColorLookupTableDescriptor[1] == GreenPaletteColorLookupTableDescriptor[1]
      and RedPaletteColorLookupTableDescriptor[2] == GreenPaletteColorLookupTableDescriptor[2]
      and RedPaletteColorLookupTableDescriptor[3] == GreenPaletteColorLookupTableDescriptor[3]
      and RedPaletteColorLookupTableDescriptor[1] == BluePaletteColorLookupTableDescriptor[1]
      and RedPaletteColorLookupTableDescriptor[2] == BluePaletteColorLookupTableDescriptor[2]
      and RedPaletteColorLookupTableDescriptor[3] == BluePaletteColorLookupTableDescriptor[3]

  - id: window-count
    summary: Window Center and Window Width do not have the same number of Values
    message: WindowWidth has {count(WindowWidth)} Values, but WindowCenter has {count(WindowCenter)}
    section: PS3.3 C.11.2.1.2.2
    keyword: WindowWidth
    tables: &windows [voi_lut_macro, dx_image, vl_image]
    when: has_value(WindowWidth) and has_value(WindowCenter)
    require: count(WindowWidth) == count(WindowCenter)

  - id: window-width
    summary: A window is too narrow for its function
    message: &narrow >-
      WindowWidth must be at least 1 for a linear window, and above 0 for SIGMOID and LINEAR_EXACT
    section: PS3.3 C.11.2.1.2.1, C.11.2.1.3
    note: The text sets no limit for a function that is not among the Defined Terms.
    keyword: WindowWidth
    tables: *windows
    require: &wide >-
      not WindowWidth < 1
      or (present(item.VOILUTFunction) and item.VOILUTFunction != "LINEAR"
          and not (item.VOILUTFunction in ("SIGMOID", "LINEAR_EXACT") and WindowWidth <= 0))

  - id: window-width
    summary: A window is too narrow for its function
    message: *narrow
    section: PS3.3 C.11.2.1.2.1, C.11.2.1.3
    keyword: WindowWidth
    tables: frame_voi_lut
    within: FrameVOILUTSequence
    require: *wide

  - id: lut-bits
    summary: &lut_bits The entries of a lookup table have a number of bits that is not allowed
    message: Value 3 of the descriptor must be 8 or 16
    section: PS3.3 C.7.6.3.1.5
    keyword: RedPaletteColorLookupTableDescriptor
    tables:
      - image_pixel_description
      - palette_color_lookup_table_macro
      - supplemental_palette_color_lookup_table
    require: not RedPaletteColorLookupTableDescriptor[3] not in (8, 16)

  - id: lut-bits
    summary: *lut_bits
    message: Value 3 of the descriptor must be 8 or 16
    section: PS3.3 C.11.1.1.1
    keyword: LUTDescriptor
    tables: modality_lut_macro
    within: ModalityLUTSequence
    require: not LUTDescriptor[3] not in (8, 16)

  - id: lut-bits
    summary: *lut_bits
    message: Value 3 of the descriptor must be from 8 to 16
    section: PS3.3 C.11.2.1.1
    note: An image has 8 or 16 unless its IOD says otherwise; a presentation state has any of these.
    keyword: LUTDescriptor
    tables: voi_lut_macro
    within: VOILUTSequence
    require: not (LUTDescriptor[3] < 8 or LUTDescriptor[3] > 16)

  - id: lut-bits
    summary: *lut_bits
    message: Value 3 of the descriptor must be from 8 to 16
    section: PS3.3 C.11.6.1.1
    keyword: LUTDescriptor
    tables: softcopy_presentation_lut
    within: PresentationLUTSequence
    require: not (LUTDescriptor[3] < 8 or LUTDescriptor[3] > 16)

  - id: lut-bits
    summary: *lut_bits
    message: Value 3 of the descriptor must be 8 in a color palette
    section: PS3.3 C.7.6.3.1.5
    keyword: RedPaletteColorLookupTableDescriptor
    iods: color_palette
    require: not RedPaletteColorLookupTableDescriptor[3] == 16
