# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Patient Position Scope With Legacy Support
table: C.36.2.3.3-1
section: C.36.2.3.3
attributes:
  - keyword: ReferencedRTRadiationSequence
    type: 1C
    required_if: absent(ReferencedRTRadiationSetSequence) and absent(ReferencedRTPlanSequence)
    sentence: 95557d79b523
    items: 1-n
    paragraph: para_a8e21619-be2c-4d58-8ace-dd5a2a1db3ef
    attributes:
      - include: sop_instance_reference
        paragraph: para_281aa01b-7a62-4806-a5e2-1ead108511ff
  - keyword: ReferencedRTRadiationSetSequence
    type: 1C
    required_if: absent(ReferencedRTRadiationSequence) and absent(ReferencedRTPlanSequence)
    sentence: 04f437d750a8
    items: 1-n
    paragraph: para_f4e3dd21-fd0e-4238-8b8a-f708500481ef
    attributes:
      - include: sop_instance_reference
        paragraph: para_752b440f-e6e4-4cb5-b216-d2b21a661c53
      - keyword: ReferencedRTRadiationSequence
        type: 1C
        required_if: absent(TreatmentPositionGroupSequence) and fact(some_radiations_only)
        sentence: "480e05706961"
        items: 1-n
        paragraph: para_e97e30b2-e8c2-4623-bc89-61c50f26d73d
        attributes:
          - include: sop_instance_reference
            paragraph: para_ee96b257-0275-48ed-8684-f4a9d9bdcf1c
      - keyword: TreatmentPositionGroupSequence
        type: 1C
        required_if: absent(ReferencedRTRadiationSequence) and fact(position_groups_defined)
        sentence: 5764d1081be8
        items: 1-n
        paragraph: para_1d134209-6af2-40ae-8145-11a8c03ee98c
        attributes:
          - keyword: ReferencedTreatmentPositionGroupUID
            type: 1
            paragraph: para_58e38188-ce41-4145-b451-5cd8109c7f8f
  - keyword: ReferencedRTPlanSequence
    type: 1C
    required_if: absent(ReferencedRTRadiationSequence) and absent(ReferencedRTRadiationSetSequence)
    sentence: a62c4c7780ed
    items: 1-n
    paragraph: para_05db7aab-3f2e-40b3-af61-abf5c70ed46b
    attributes:
      - include: sop_instance_reference
        paragraph: para_6edf0588-c47a-4930-bb55-105e2993c307
      - keyword: BeamSequence
        type: 1C
        required_if: fact(some_beams_only)
        sentence: 108ffda33434
        origin: reading
        items: 1-n
        paragraph: para_76c40652-4f2c-46f0-9565-43b691845efd
        attributes:
          - keyword: ReferencedBeamNumber
            type: 1
            paragraph: para_fe6ab55f-8c74-47fd-8acd-602f0ce1e32b
