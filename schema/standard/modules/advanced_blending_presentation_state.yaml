# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Advanced Blending Presentation State
table: C.11.33-1
section: C.11.33
attributes:
  - keyword: AdvancedBlendingSequence
    type: 1
    items: 1-n
    paragraph: para_0be2c5cf-d4bc-43cd-81e2-5a416d5df0c6
    attributes:
      - keyword: BlendingInputNumber
        type: 1
        paragraph: para_118a3aad-ca17-4050-94fa-e4d32ccf66a3
      - keyword: StudyInstanceUID
        type: 1
        paragraph: para_1012b696-75ef-4246-96b5-f744455a8c62
      - keyword: SeriesInstanceUID
        type: 1
        paragraph: para_e4a5e800-3a94-4c81-95b2-1d4f7f5b9d56
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: fact(applies_to_subset)
        sentence: 69befb45e250
        items: 1-n
        paragraph: para_8dd972dd-5b82-4c89-a545-b347f3ba2f55
        attributes:
          - include: image_sop_instance_reference
            paragraph: para_695e19e7-42d6-42ef-9f1a-1e556b3cd148
          - keyword: ReferencedOpticalPathIdentifier
            type: 1C
            required_if: fact(several_optical_paths)
            sentence: 9272f6ba022d
            paragraph: para_70d18aae-77d8-459f-9fac-c2be4cdbc133
      - keyword: ReferencedSpatialRegistrationSequence
        type: 1C
        required_if: fact(input_in_other_frame_of_reference)
        otherwise: allowed
        sentence: d1a01ea3867d
        origin: reading
        items: 1
        paragraph: para_9d1e96e8-d97a-4182-8021-8319f7ef7b20
        attributes:
          - include: hierarchical_sop_instance_reference
            paragraph: para_53a03122-fe35-4c66-a83d-1be5ca16d82f
      - include: threshold_sequence
        paragraph: para_704e3095-1c09-4c07-b082-d64ae4fda75f
      - keyword: SoftcopyVOILUTSequence
        type: 1C
        required_if: fact(voi_lut_applied) and absent(ThresholdSequence)
        otherwise: fact(images_are_grayscale)
        sentence: a6005be9008f
        items: 1-n
        paragraph: para_5cd6f810-9736-4040-b85f-6eda4b3590fa
        attributes:
          - keyword: ReferencedImageSequence
            type: 1C
            required_if: item_count() > 1 or fact(applies_to_subset)
            sentence: 33ce6fa1e733
            origin: reading
            items: 1-n
            paragraph: para_811124aa-0bfd-41a7-a73a-7554dcddc4e4
            attributes:
              - include: image_sop_instance_reference
                paragraph: para_f69e9935-0e00-4d8e-895d-13fd092a8a7a
              - keyword: ReferencedOpticalPathIdentifier
                type: 1C
                required_if: fact(several_optical_paths)
                sentence: 40b201a0fb74
                paragraph: para_2511f4fa-7104-4268-a18e-a957ff67f366
          - include: voi_lut_macro
            paragraph: para_4cd50139-8ca6-4199-b414-d7240d550ead
      - keyword: PaletteColorLookupTableSequence
        type: 1C
        required_if: fact(input_gets_palette)
        sentence: 941436c40015
        items: 1
        paragraph: para_9ac7bc97-71a5-4aeb-9202-050817818ef3
        attributes:
          - include: palette_color_lookup_table_macro
            paragraph: para_633cfec4-a129-4f89-9452-da8a7c0570fd
      - keyword: TimeSeriesBlending
        type: 1C
        required_if: fact(input_is_time_series)
        otherwise: allowed
        sentence: d8cf9aecbba6
        enumerated:
          - "TRUE"
          - "FALSE"
        paragraph: para_69794620-41be-450b-8792-a2a5f533ceae
      - keyword: GeometryForDisplay
        type: 1C
        required_if: fact(input_gives_geometry)
        otherwise: allowed
        sentence: 0d9372fe6061
        enumerated:
          - "TRUE"
          - "FALSE"
        paragraph: para_4169114f-c4af-4b43-8984-0fc18bb94ce6
