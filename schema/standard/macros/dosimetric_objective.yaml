# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Dosimetric Objective
table: C.36.2.1.4-1
section: C.36.2.1.4
attributes:
  - keyword: DosimetricObjectiveUID
    type: 1
    paragraph: para_2fe1a47d-ded6-4a28-93f1-4f725506e8f9
  - keyword: OriginatingSOPInstanceReferenceSequence
    type: 1C
    required_if: fact(uid_issued_elsewhere)
    sentence: ff8c01089f85
    origin: reading
    items: 1
    paragraph: para_228f2d00-4b86-4bd2-8bd1-b634ba6015d2
    attributes:
      - include: sop_instance_reference
        paragraph: para_60a3ef6d-cf6f-40c5-9562-453bdcb68c0a
  - keyword: DosimetricObjectiveTypeCodeSequence
    type: 1
    items: 1
    paragraph: para_aa35e54f-5fc6-4e39-90a2-3968f42208e1
    attributes:
      - include: code_sequence
        paragraph: para_27d1b7ef-4a6a-4c42-920c-503f2c146862
  - keyword: DosimetricObjectiveParameterSequence
    type: 2
    items: 0-n
    paragraph: para_76fbf16f-de27-4270-9422-d4e873d97195
    attributes:
      - include: content_item
        paragraph: para_5bdf7da0-3223-402e-b63d-fef9b7cdc99c
      - keyword: RadiobiologicalDoseEffectSequence
        type: 1C
        required_if: fact(parameter_is_dose)
        sentence: 7859415a8dda
        origin: reading
        items: 1
        paragraph: para_376b788e-e489-4c50-96ae-09e437cfc789
        attributes:
          - include: radiobiological_dose_effect_description
            paragraph: para_44738597-9542-4be6-acb8-ac7091a05eb8
  - keyword: AbsoluteDosimetricObjectiveFlag
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_036e36f9-fdc4-416b-b714-a07a09ad8121
  - keyword: DosimetricObjectivePurpose
    type: 2
    enumerated:
      - OPTIMIZATION
      - EVALUATION
      - BOTH
    paragraph: para_e4bd6dde-a66a-420a-a6b8-52b5920cecbc
