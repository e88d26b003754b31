# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Image Pixel
table: C.7-11b
section: C.7.6.3.2
attributes:
  - include: image_pixel_description
    paragraph: para_c3244cc2-4c98-4c48-870e-ff0f0eb29da0
  - keyword: PixelData
    type: 1
    paragraph: para_7f0abce0-508b-424a-ae8a-8b4f83556cc1
