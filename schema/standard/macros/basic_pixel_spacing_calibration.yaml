# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Basic Pixel Spacing Calibration
table: 10-10
section: "10.7"
attributes:
  - keyword: PixelSpacing
    type: 1C
    required_if: fact(image_calibrated)
    otherwise: allowed
    sentence: ffc9355754cf
    paragraph: para_11e7b6a7-a59c-4d71-a077-6f17a73f5e0c
  - keyword: PixelSpacingCalibrationType
    type: 3
    enumerated:
      - GEOMETRY
      - FIDUCIAL
    paragraph: para_56ddef83-22f5-48c2-8959-c71b2938f0a0
  - keyword: PixelSpacingCalibrationDescription
    type: 1C
    required_if: present(PixelSpacingCalibrationType)
    sentence: 00d6dc105e79
    paragraph: para_6464e3cc-7ba0-44b0-8e2b-b656c8a9181e
