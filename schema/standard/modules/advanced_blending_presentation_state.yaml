# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Advanced Blending Presentation State
table: C.11.33-1
section: C.11.33
attributes:
  - keyword: AdvancedBlendingSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: BlendingInputNumber
        type: 1
      - keyword: StudyInstanceUID
        type: 1
      - keyword: SeriesInstanceUID
        type: 1
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: fact(applies_to_subset)
        sentence: 69befb45e250
        items: 1-n
        attributes:
          - include: image_sop_instance_reference
          - keyword: ReferencedOpticalPathIdentifier
            type: 1C
            required_if: fact(several_optical_paths)
            sentence: 9272f6ba022d
      - keyword: ReferencedSpatialRegistrationSequence
        type: 1C
        required_if: fact(input_in_other_frame_of_reference)
        otherwise: allowed
        sentence: d1a01ea3867d
        origin: reading
        items: 1
        attributes:
          - include: hierarchical_sop_instance_reference
      - include: threshold_sequence
      - keyword: SoftcopyVOILUTSequence
        type: 1C
        required_if: fact(voi_lut_applied) and absent(ThresholdSequence)
        otherwise: fact(images_are_grayscale)
        sentence: a6005be9008f
        items: 1-n
        attributes:
          - keyword: ReferencedImageSequence
            type: 1C
            required_if: fact(applies_to_subset)
            sentence: 33ce6fa1e733
            items: 1-n
            attributes:
              - include: image_sop_instance_reference
              - keyword: ReferencedOpticalPathIdentifier
                type: 1C
                required_if: fact(several_optical_paths)
                sentence: 40b201a0fb74
          - include: voi_lut_macro
      - keyword: PaletteColorLookupTableSequence
        type: 1C
        required_if: fact(input_gets_palette)
        otherwise: unknown
        sentence: 941436c40015
        gap: true
        items: 1
        attributes:
          - include: palette_color_lookup_table_macro
      - keyword: TimeSeriesBlending
        type: 1C
        required_if: fact(input_is_time_series)
        otherwise: allowed
        sentence: d8cf9aecbba6
        enumerated:
          - "TRUE"
          - "FALSE"
      - keyword: GeometryForDisplay
        type: 1C
        required_if: fact(input_gives_geometry)
        otherwise: allowed
        sentence: 0d9372fe6061
        enumerated:
          - "TRUE"
          - "FALSE"
