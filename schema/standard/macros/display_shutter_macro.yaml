# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Display Shutter
table: C.7-17a
section: C.7
attributes:
  - keyword: ShutterShape
    type: 1
    enumerated:
      - RECTANGULAR
      - CIRCULAR
      - POLYGONAL
  - keyword: ShutterLeftVerticalEdge
    type: 1C
    required_if: ShutterShape == "RECTANGULAR"
    sentence: c3f311455341
  - keyword: ShutterRightVerticalEdge
    type: 1C
    required_if: ShutterShape == "RECTANGULAR"
    sentence: c3f311455341
  - keyword: ShutterUpperHorizontalEdge
    type: 1C
    required_if: ShutterShape == "RECTANGULAR"
    sentence: c3f311455341
  - keyword: ShutterLowerHorizontalEdge
    type: 1C
    required_if: ShutterShape == "RECTANGULAR"
    sentence: c3f311455341
  - keyword: CenterOfCircularShutter
    type: 1C
    required_if: ShutterShape == "CIRCULAR"
    sentence: f1c89c8d7989
  - keyword: RadiusOfCircularShutter
    type: 1C
    required_if: ShutterShape == "CIRCULAR"
    sentence: f1c89c8d7989
  - keyword: VerticesOfThePolygonalShutter
    type: 1C
    required_if: ShutterShape == "POLYGONAL"
    sentence: 4df7dc3b6b19
  - keyword: ShutterPresentationValue
    type: 3
  - keyword: ShutterPresentationColorCIELabValue
    type: 3
