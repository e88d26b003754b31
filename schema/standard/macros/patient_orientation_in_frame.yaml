# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Orientation in Frame
table: C.7.6.16-16
section: C.7.6.16.2.15
attributes:
  - keyword: PatientOrientationInFrameSequence
    type: 1
    items: 1
    attributes:
      - keyword: PatientOrientation
        type: 1
