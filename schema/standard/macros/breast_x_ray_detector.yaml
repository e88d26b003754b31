# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Breast X-Ray Detector
table: C.8.31.3-1
section: C.8.31.3
attributes:
  - keyword: DetectorPositionSequence
    type: 1
    items: 1
    paragraph: para_99bc24c8-915b-4e0b-bce9-cf94bf75f7f6
    attributes:
      - keyword: DetectorPrimaryAngle
        type: 1C
        required_if: fact(detector_tilts_along_rows)
        otherwise: allowed
        sentence: e4b56ee61dd9
        paragraph: para_2f36b7f9-6cce-4987-918d-4790e9ad8e4e
      - keyword: DetectorSecondaryAngle
        type: 1C
        required_if: fact(detector_tilts_along_columns)
        otherwise: allowed
        sentence: 6c2390e651a9
        paragraph: para_a8eda5fe-1e65-4cca-a224-e0275be9a5ad
