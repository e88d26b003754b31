# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: General Ophthalmic Refractive Measurements
table: C.8.25.7-1
section: C.8.25.7
attributes:
  - keyword: InstanceNumber
    type: 1
  - keyword: ContentDate
    type: 1
  - keyword: ContentTime
    type: 1
  - keyword: MeasurementLaterality
    type: 3
    enumerated:
      - R
      - L
      - B
  - keyword: ImageComments
    type: 3
  - keyword: ReferencedRefractiveMeasurementsSequence
    type: 2C
    required_if: present(VisualAcuityTypeCodeSequence)
    otherwise: allowed
    sentence: cd4635002147
    items: 0-n
    attributes:
      - include: sop_instance_reference
