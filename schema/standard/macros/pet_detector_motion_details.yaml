# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: PET Detector Motion Details
table: C.8.22-12
section: C.8.22.5.3
attributes:
  - keyword: PETDetectorMotionDetailsSequence
    type: 1
    items: 1
    paragraph: para_3a00289e-60f2-4431-89dc-50c0562eaaf6
    attributes:
      - keyword: RotationDirection
        type: 1
        enumerated:
          - CW
          - CC
        paragraph: para_d2d6f574-7d26-48d7-8c93-56d2c4f56285
      - keyword: RevolutionTime
        type: 1
        paragraph: para_cc90081b-88b2-42b3-8ba6-1baad5a473b4
