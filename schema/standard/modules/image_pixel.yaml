# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Image Pixel
table: C.7-11a
section: C.7.6.3
attributes:
  - include: image_pixel_description
    required_if: true
    sentence: 21bf352316c9
    origin: reading
    paragraph: para_907dfbc4-114a-4c83-96bd-17f5bf7d92e2
  - keyword: PixelData
    type: 1C
    required_if: absent(PixelDataProviderURL)
    sentence: 5cba375e1f93
    paragraph: para_e590e0d1-11ca-40a4-a09d-4bc53ccb9a64
  - keyword: PixelDataProviderURL
    type: 1C
    required_if: absent(PixelData) and (transfer_syntax() in ("1.2.840.10008.1.2.4.94", "1.2.840.10008.1.2.4.95") or fact(sent_by_jpip))
    sentence: 59cd8f92e4d8
    origin: reading
    paragraph: para_f6835e05-fc54-4e64-9273-86bfabf5ed5e
  - keyword: PixelPaddingRangeLimit
    type: 1C
    required_if: fact(padding_is_range)
    sentence: 7d3ee55a84cb
    paragraph: para_c89f41c5-3090-4f09-8bc6-fd7661b3b788
  - keyword: ExtendedOffsetTable
    type: 3
    paragraph: para_3106edae-90d1-42aa-8e4e-a069bf8967e6
  - keyword: ExtendedOffsetTableLengths
    type: 1C
    required_if: present(ExtendedOffsetTable) and fact(one_fragment_per_frame)
    sentence: fae81ea70474
    paragraph: para_6479b234-6071-4f8a-a1ed-8a49ce0d94f8
