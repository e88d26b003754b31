# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Frame Display Shutter
table: C.7.6.16-17
section: C.7.6.16.2.16
attributes:
  - keyword: FrameDisplayShutterSequence
    type: 1
    items: 1
    paragraph: para_7c167b68-6bb1-454c-8a6b-024c5a8ae4a4
    attributes:
      - include: display_shutter_macro
        paragraph: para_0667a27d-f516-4081-905d-94b21e9c12be
