# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Presentation State Blending
table: C.11.14-1
section: C.11.14
attributes:
  - keyword: BlendingSequence
    type: 1
    items: 2
    paragraph: para_40f15cb7-f014-4537-b711-fa70264ee27f
    attributes:
      - keyword: BlendingPosition
        type: 1
        enumerated:
          - SUPERIMPOSED
          - UNDERLYING
        paragraph: para_486f469d-99df-4d60-8111-db74e2af34d9
      - keyword: StudyInstanceUID
        type: 1
        paragraph: para_dc4087e3-0a7f-417b-bd41-b4b284dcbb4c
      - include: presentation_state_relationship_macro
        paragraph: para_f4793b9c-e44d-4e83-a156-0ee0e572dedb
      - include: modality_lut_macro
        required_if: fact(modality_lut_applied)
        sentence: aad5fd25af36
        paragraph: para_3068cfb3-9919-42d6-9012-aea71f804c6d
      - keyword: SoftcopyVOILUTSequence
        type: 1C
        required_if: fact(voi_lut_applied)
        sentence: d620c5b72d65
        items: 1-n
        paragraph: para_7cbfa85e-aaff-4f6f-9f6b-36958b91df4f
        attributes:
          - keyword: ReferencedImageSequence
            type: 1C
            required_if: item_count() > 1 or fact(applies_to_subset)
            sentence: 52a8e8ad0ec4
            origin: reading
            items: 1-n
            paragraph: para_cf635b24-d02a-4330-a8fb-1e47e2c06793
            attributes:
              - include: image_sop_instance_reference
                paragraph: para_4e380de8-8d2f-460f-8854-3a76c68a043b
          - include: voi_lut_macro
            paragraph: para_523059c0-1c02-4d09-8fda-4e99eae9afb6
  - keyword: RelativeOpacity
    type: 1
    paragraph: para_1610fa01-76ce-4cbd-b8e0-4f892664a409
  - keyword: ReferencedSpatialRegistrationSequence
    type: 3
    items: 1-n
    paragraph: para_f90c6481-e287-40f0-8dea-71ca70dd7e41
    attributes:
      - include: hierarchical_sop_instance_reference
        paragraph: para_aa671605-175f-4788-bc6c-96f17eeba908
