# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Display Shutter
table: C.7-17a
section: C.7.6.11
attributes:
  - keyword: ShutterShape
    type: 1
    enumerated:
      - RECTANGULAR
      - CIRCULAR
      - POLYGONAL
    paragraph: para_7b7697cb-2c0d-470c-a00c-6cc2eab9f556
  - keyword: ShutterLeftVerticalEdge
    type: 1C
    required_if: ShutterShape == "RECTANGULAR"
    sentence: c3f311455341
    paragraph: para_83a7e13e-a941-43ee-9af7-232928f81557
  - keyword: ShutterRightVerticalEdge
    type: 1C
    required_if: ShutterShape == "RECTANGULAR"
    sentence: c3f311455341
    paragraph: para_22f8e01e-5d18-44dc-9948-573dfd430111
  - keyword: ShutterUpperHorizontalEdge
    type: 1C
    required_if: ShutterShape == "RECTANGULAR"
    sentence: c3f311455341
    paragraph: para_a3320b73-7449-483f-a010-3c66c19b9da9
  - keyword: ShutterLowerHorizontalEdge
    type: 1C
    required_if: ShutterShape == "RECTANGULAR"
    sentence: c3f311455341
    paragraph: para_fd102576-ee1f-42dc-995a-9aaf545f2279
  - keyword: CenterOfCircularShutter
    type: 1C
    required_if: ShutterShape == "CIRCULAR"
    sentence: f1c89c8d7989
    paragraph: para_190ffbf1-d417-476b-bb6a-738c1a0efd09
  - keyword: RadiusOfCircularShutter
    type: 1C
    required_if: ShutterShape == "CIRCULAR"
    sentence: f1c89c8d7989
    paragraph: para_569362aa-79e9-4195-bcf4-49c1e8f8a5d8
  - keyword: VerticesOfThePolygonalShutter
    type: 1C
    required_if: ShutterShape == "POLYGONAL"
    sentence: 4df7dc3b6b19
    paragraph: para_2696be1a-dc79-4429-b2bb-42f70b5dbb2b
  - keyword: ShutterPresentationValue
    type: 3
    paragraph: para_1efccf44-92d1-4a50-898a-0f2338f0fe6a
  - keyword: ShutterPresentationColorCIELabValue
    type: 3
    paragraph: para_7c2967b4-f794-437b-a4f1-bd106e196061
