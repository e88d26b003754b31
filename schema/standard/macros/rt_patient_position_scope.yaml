# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Patient Position Scope
table: C.36.2.3.1-1
section: C.36.2.3.1
attributes:
  - keyword: ReferencedRTRadiationSequence
    type: 1C
    required_if: absent(ReferencedRTRadiationSetSequence)
    sentence: edeb2168c085
    items: 1-n
    paragraph: para_01c184c1-fd32-4af4-906e-3cbda3f2b368
    attributes:
      - include: sop_instance_reference
        paragraph: para_67177351-706a-4fec-bf9b-655786ecb742
  - keyword: ReferencedRTRadiationSetSequence
    type: 1C
    required_if: absent(ReferencedRTRadiationSequence)
    sentence: e37c0a1e1dab
    items: 1-n
    paragraph: para_00bfd18e-1293-4e39-ad4d-735965fbedaa
    attributes:
      - include: sop_instance_reference
        paragraph: para_b820e43b-c7de-44fe-9b1d-4b27d19094fa
      - keyword: ReferencedRTRadiationSequence
        type: 1C
        required_if: absent(TreatmentPositionGroupSequence) and fact(some_radiations_only)
        sentence: "480e05706961"
        items: 1-n
        paragraph: para_9c1eecf6-f8fe-45f4-bd2e-c17a9c9ebcf8
        attributes:
          - include: sop_instance_reference
            paragraph: para_1d92ddaa-5e5a-4373-8bfa-317f0a01cefc
      - keyword: TreatmentPositionGroupSequence
        type: 1C
        required_if: absent(ReferencedRTRadiationSequence) and fact(position_groups_defined)
        sentence: 5764d1081be8
        items: 1-n
        paragraph: para_aaff82db-7d22-4e20-8157-b573ea16fae7
        attributes:
          - keyword: ReferencedTreatmentPositionGroupUID
            type: 1
            paragraph: para_35d9cdab-0259-4934-97b4-a7941717aa02
