# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray Projection Pixel Calibration
table: C.8.19.6-9
section: C.8.19.6.9
attributes:
  - keyword: ProjectionPixelCalibrationSequence
    type: 1
    items: 1
    paragraph: para_7df03cb5-2293-419f-8fd1-dc802500f2ab
    attributes:
      - keyword: DistanceObjectToTableTop
        type: 2
        paragraph: para_83668929-6d78-4075-8adb-7dd4f02eb19e
      - keyword: ObjectPixelSpacingInCenterOfBeam
        type: 1C
        required_if: has_value(DistanceObjectToTableTop)
        sentence: 12077a7b31df
        paragraph: para_c31efb57-a6fc-4a33-a1b1-eaa15dc46b99
      - keyword: TableHeight
        type: 1C
        required_if: ImageType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: d61c8eb94555
        paragraph: para_89065272-f9c2-4193-ba57-3c27a47028ba
      - keyword: BeamAngle
        type: 1C
        required_if: ImageType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: d61c8eb94555
        paragraph: para_bd4eba34-e4f5-4923-acac-2a3a6bb87267
