# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Presentation State Shutter
table: C.11.12-1
section: C.11.12
attributes:
  - keyword: ShutterPresentationValue
    type: 1C
    required_if: module_present(display_shutter) or module_present(bitmap_display_shutter)
    sentence: 01dbf66f8184
  - keyword: ShutterPresentationColorCIELabValue
    type: 1C
    required_if: (module_present(display_shutter) or module_present(bitmap_display_shutter)) and top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.11.1"
    sentence: 8a0a2ad904ab
