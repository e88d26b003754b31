# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Bitmap Display Shutter
table: C.7.6.15-1
section: C.7.6.15
attributes:
  - keyword: ShutterShape
    type: 1
    enumerated:
      - BITMAP
    checks:
      - require: count(this) == 1
        sentence: 7dc0b8ae304b
  - keyword: ShutterOverlayGroup
    type: 1
  - keyword: ShutterPresentationValue
    type: 1
  - keyword: ShutterPresentationColorCIELabValue
    type: 3
