# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray Exposure Control Sensing Regions
table: C.8.19.6-3
section: C.8.19.6.3
attributes:
  - keyword: ExposureControlSensingRegionsSequence
    type: 1
    items: 1-n
    paragraph: para_ecba076c-3ebe-4225-a4dd-3377a0f16970
    attributes:
      - keyword: ExposureControlSensingRegionShape
        type: 1
        enumerated:
          - RECTANGULAR
          - CIRCULAR
          - POLYGONAL
        paragraph: para_42df0974-31ea-470b-a231-9985d2436d37
      - keyword: ExposureControlSensingRegionLeftVerticalEdge
        type: 1C
        required_if: ExposureControlSensingRegionShape == "RECTANGULAR"
        sentence: 48b9a7afd3a2
        paragraph: para_ec2ac20b-084c-4159-87d2-8940f919e82a
      - keyword: ExposureControlSensingRegionRightVerticalEdge
        type: 1C
        required_if: ExposureControlSensingRegionShape == "RECTANGULAR"
        sentence: 48b9a7afd3a2
        paragraph: para_02c65b72-dfe0-432e-b12c-1e17fd8593f1
      - keyword: ExposureControlSensingRegionUpperHorizontalEdge
        type: 1C
        required_if: ExposureControlSensingRegionShape == "RECTANGULAR"
        sentence: 48b9a7afd3a2
        paragraph: para_aad2ec3b-74df-42ca-b017-c3667cc205ec
      - keyword: ExposureControlSensingRegionLowerHorizontalEdge
        type: 1C
        required_if: ExposureControlSensingRegionShape == "RECTANGULAR"
        sentence: 48b9a7afd3a2
        paragraph: para_edd760b7-97f7-4f84-aab3-e3e4ee605156
      - keyword: CenterOfCircularExposureControlSensingRegion
        type: 1C
        required_if: ExposureControlSensingRegionShape == "CIRCULAR"
        sentence: f9ae55063c35
        paragraph: para_959a748c-91da-48f3-b182-8f4a1cce03d8
      - keyword: RadiusOfCircularExposureControlSensingRegion
        type: 1C
        required_if: ExposureControlSensingRegionShape == "CIRCULAR"
        sentence: f9ae55063c35
        paragraph: para_c8d091a3-cbb4-4c33-9acf-af038fe1ce2f
      - keyword: VerticesOfThePolygonalExposureControlSensingRegion
        type: 1C
        required_if: ExposureControlSensingRegionShape == "POLYGONAL"
        sentence: 4e39d950ff50
        paragraph: para_14800cf7-947c-417a-a292-01c6d47a3857
