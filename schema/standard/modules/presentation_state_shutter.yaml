# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Presentation State Shutter
table: C.11.12-1
section: C.11.12
attributes:
  - keyword: ShutterPresentationValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: e0cc55c7a1fe
  - keyword: ShutterPresentationColorCIELabValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 49a6a4029f45
