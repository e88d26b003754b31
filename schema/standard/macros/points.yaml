# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Points
table: C.27-2
section: C.27.2
attributes:
  - keyword: NumberOfSurfacePoints
    type: 1
    paragraph: para_72a40fdd-ff7a-4e25-a68c-c23f3385a59a
  - keyword: PointCoordinatesData
    type: 1
    paragraph: para_900eda10-60c4-40d4-a57b-8c9b083bc078
  - keyword: PointPositionAccuracy
    type: 3
    paragraph: para_3aab4a2b-2c8d-48f0-8362-f0537ac36358
  - keyword: MeanPointDistance
    type: 3
    paragraph: para_baf32930-c3f1-4f53-a526-34f91b16ae07
  - keyword: MaximumPointDistance
    type: 3
    paragraph: para_570f846d-ba7f-4cbc-9e92-360adedd9ba0
  - keyword: PointsBoundingBoxCoordinates
    type: 3
    paragraph: para_1ca4b32f-2228-4b5a-bf2b-50c8fae196f5
  - keyword: AxisOfRotation
    type: 3
    paragraph: para_d4bb99d7-2a75-4567-9194-e57dc7850bac
  - keyword: CenterOfRotation
    type: 1C
    required_if: present(AxisOfRotation)
    otherwise: allowed
    sentence: 80a16584f51d
    paragraph: para_1c618aa5-297a-41cc-8328-d7c4ba5b4f71
