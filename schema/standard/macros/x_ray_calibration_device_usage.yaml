# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray Calibration Device Usage
table: C.8.19.6-6
section: C.8.19.6.6
attributes:
  - keyword: CalibrationSequence
    type: 1
    items: 1
    paragraph: para_1bd077b8-1548-4ac4-8f87-41cbcce97509
    attributes:
      - keyword: CalibrationImage
        type: 1
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_656bfd9a-b062-4512-b6eb-7d7958d207e5
