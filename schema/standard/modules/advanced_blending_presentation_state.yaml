# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Advanced Blending Presentation State
table: C.11.33-1
section: C.11.33
attributes:
  - keyword: AdvancedBlendingSequence
    type: 1
    attributes:
      - keyword: BlendingInputNumber
        type: 1
      - keyword: StudyInstanceUID
        type: 1
      - keyword: SeriesInstanceUID
        type: 1
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: d17ba8cbf781
        attributes:
          - include: image_sop_instance_reference
          - keyword: ReferencedOpticalPathIdentifier
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 8f7710b011d7
      - keyword: ReferencedSpatialRegistrationSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 7358c3d6586c
        attributes:
          - include: hierarchical_sop_instance_reference
      - include: threshold_sequence
      - keyword: SoftcopyVOILUTSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: fd7434e31084
        attributes:
          - keyword: ReferencedImageSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: b0a50bf44e40
            attributes:
              - include: image_sop_instance_reference
              - keyword: ReferencedOpticalPathIdentifier
                type: 1C
                required_if: unread
                otherwise: unknown
                sentence: ce849143ec4a
          - include: voi_lut_macro
      - keyword: PaletteColorLookupTableSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 87519844e72c
        attributes:
          - include: palette_color_lookup_table_macro
      - keyword: TimeSeriesBlending
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 56340faf162f
        value_sets:
          - enumerated:
              - "TRUE"
              - "FALSE"
            origin: grammar
      - keyword: GeometryForDisplay
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: ac233a0d46ae
        value_sets:
          - enumerated:
              - "TRUE"
              - "FALSE"
            origin: grammar
