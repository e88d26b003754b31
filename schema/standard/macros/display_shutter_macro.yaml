# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Display Shutter
table: C.7-17a
section: C.7
attributes:
  - keyword: ShutterShape
    type: 1
    value_sets:
      - enumerated:
          - RECTANGULAR
          - CIRCULAR
          - POLYGONAL
        origin: grammar
  - keyword: ShutterLeftVerticalEdge
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: d8cdc8333729
  - keyword: ShutterRightVerticalEdge
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: f98ca575ae99
  - keyword: ShutterUpperHorizontalEdge
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 4f4a678fa731
  - keyword: ShutterLowerHorizontalEdge
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 899bee059980
  - keyword: CenterOfCircularShutter
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 184ead1a1ce6
  - keyword: RadiusOfCircularShutter
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 7ddfc97e7d7c
  - keyword: VerticesOfThePolygonalShutter
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 81e7e1cd2abc
  - keyword: ShutterPresentationValue
    type: 3
  - keyword: ShutterPresentationColorCIELabValue
    type: 3
