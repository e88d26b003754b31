# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Frame Display Shutter
table: C.7.6.16-17
section: C.7.6.16.2.16
attributes:
  - keyword: FrameDisplayShutterSequence
    type: 1
    items: 1
    attributes:
      - include: display_shutter_macro
