# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Image Pixel
table: C.7-11b
section: C.7.6.3.2
attributes:
  - include: image_pixel_description
  - keyword: PixelData
    type: 1
