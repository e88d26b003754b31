# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Image Frame Context
table: C.36.2.4.11-1
section: C.36.2.4.11
attributes:
  - keyword: RTImageFrameContextSequence
    type: 1
    items: 1
    paragraph: para_27ec5d35-0a55-4b91-8ed3-426aeaba485b
    attributes:
      - keyword: RTImageScopeSequence
        type: 1
        items: 1
        paragraph: para_0c33220c-7473-4e21-a0c5-661d14ef5acd
        attributes:
          - include: rt_patient_position_scope_with_legacy_support
            paragraph: para_b3795453-f942-4851-9866-68f774bc2fb0
      - keyword: RTRadiationSetDeliveryNumber
        type: 1C
        required_if: fact(frame_of_one_fraction)
        sentence: 3cb3265b22d1
        paragraph: para_c95d06dd-f90a-417e-bf15-532f9f1fd006
      - keyword: ClinicalFractionNumber
        type: 1C
        required_if: fact(frame_of_one_fraction)
        sentence: 3cb3265b22d1
        paragraph: para_ef66c4e8-30ee-459c-b09d-03532af77145
