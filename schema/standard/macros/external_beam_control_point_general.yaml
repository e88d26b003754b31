# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: External Beam Control Point General
table: C.36.2.2.6-1
section: C.36.2.2.6
attributes:
  - include: rt_control_point_general
    paragraph: para_ea066821-4e9f-4756-92af-496d0c0f0da5
  - keyword: DeliveryRate
    type: 2C
    required_if: RTControlPointIndex == 1 or fact(control_point_value_changes)
    sentence: f1a478390639
    origin: reading
    paragraph: para_76fada81-e848-49c3-ba48-bf895d9c5799
  - keyword: DeliveryRateUnitSequence
    type: 1C
    required_if: has_value(DeliveryRate)
    sentence: 74372c6da08d
    items: 1
    paragraph: para_eefa2610-8df4-45d2-9335-064fadf4bf28
    attributes:
      - include: code_sequence
        paragraph: para_06f2e0f7-cae9-440f-97a2-856dd1e33735
  - keyword: BeamAreaLimitSequence
    type: 1C
    required_if: fact(beam_area_limited)
    sentence: 5bb0e1852731
    items: 1
    paragraph: para_941bb763-28c6-471e-85fe-c9653ffbd873
    attributes:
      - include: outline_definition
        paragraph: para_3eaf6324-6d69-4681-b850-f07069bf507d
