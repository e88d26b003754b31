# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_aa1a6097-3609-4e3b-9089-70cc37dd8f0b
  - keyword: ShutterOverlayGroup
    type: 1
    paragraph: para_c9709570-f91f-4d73-8af3-426645fda8d8
  - keyword: ShutterPresentationValue
    type: 1
    paragraph: para_ee646364-833f-4aa2-aee6-277189ba96b2
  - keyword: ShutterPresentationColorCIELabValue
    type: 3
    paragraph: para_46b4cbd3-e276-43e5-aa4e-b44417374db1
