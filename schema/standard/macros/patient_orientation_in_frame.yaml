# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Patient Orientation in Frame
table: C.7.6.16-16
section: C.7.6.16.2.15
attributes:
  - keyword: PatientOrientationInFrameSequence
    type: 1
    items: 1
    paragraph: para_99c4124e-178e-4beb-a7a0-d5be9b1168f5
    attributes:
      - keyword: PatientOrientation
        type: 1
        paragraph: para_e5152dbd-a8f5-4a17-8d47-6037c2afd12e
