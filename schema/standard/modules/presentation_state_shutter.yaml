# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Presentation State Shutter
table: C.11.12-1
section: C.11.12
attributes:
  - keyword: ShutterPresentationValue
    type: 1C
    required_if: module_present(display_shutter) or module_present(bitmap_display_shutter)
    sentence: 01dbf66f8184
    paragraph: para_b0488867-0203-47ec-8d42-f7dcedc76fa5
  - keyword: ShutterPresentationColorCIELabValue
    type: 1C
    required_if: (module_present(display_shutter) or module_present(bitmap_display_shutter)) and top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.11.1"
    sentence: 8a0a2ad904ab
    paragraph: para_e2e93a46-c0e7-409d-a568-1fb6dc65be48
