# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: General Equipment
table: C.7-8
section: C.7.5.1
attributes:
  - keyword: Manufacturer
    type: 2
    paragraph: para_9c17d88a-07c3-43e2-809b-3cda22784c99
  - keyword: InstitutionName
    type: 3
    paragraph: para_2e0916d9-6674-4d46-854f-d0c9c7093acd
  - keyword: InstitutionAddress
    type: 3
    paragraph: para_5cbe1ced-cdcc-4412-a79c-286b25d15d00
  - keyword: StationName
    type: 3
    paragraph: para_9e7dd255-82f8-4a76-80b4-00c25259f104
  - keyword: InstitutionalDepartmentName
    type: 3
    paragraph: para_df1085b3-27d6-4e05-b325-42ef4f0e2df3
  - keyword: InstitutionalDepartmentTypeCodeSequence
    type: 3
    items: 1
    paragraph: para_030b5512-3d6d-471b-9040-721ad953138f
    attributes:
      - include: code_sequence
        paragraph: para_b5ffbbb1-c4fc-4cfb-a02d-795ada200dbf
  - keyword: ManufacturerModelName
    type: 3
    paragraph: para_05ff471e-3053-4aaf-a5c6-2cd1a3e3f971
  - keyword: ManufacturerDeviceClassUID
    type: 3
    paragraph: para_e4d43236-1b75-4016-a98f-ac888ce79bdc
  - keyword: DeviceSerialNumber
    type: 3
    paragraph: para_e6709b6a-7a6a-4654-9e9b-02ed74b4e115
  - keyword: SoftwareVersions
    type: 3
    paragraph: para_63d0cf41-fc20-4ee2-8a29-e291d46e970f
  - keyword: GantryID
    type: 3
    paragraph: para_33644881-32ac-472d-8e08-4c874aa4c207
  - keyword: UDISequence
    type: 3
    items: 1-n
    paragraph: para_0c731898-295d-49c9-b87d-d71b1afd3286
    attributes:
      - include: udi
        paragraph: para_2e8da5ec-8ade-4386-943c-2c809ddda323
  - keyword: DeviceUID
    type: 3
    paragraph: para_8fd9a91e-1d5e-4e35-92bf-0a56a577f90a
  - keyword: SpatialResolution
    type: 3
    paragraph: para_eef9ef88-2748-40ea-bae3-adaa8b3afd1b
  - keyword: DateOfManufacture
    type: 3
    paragraph: para_5ab90f87-94ed-445d-a27b-fd941bb448e3
  - keyword: DateOfInstallation
    type: 3
    paragraph: para_9e2d262d-ccde-4f71-a34b-1e9d556df2dd
  - keyword: DateOfLastCalibration
    type: 3
    paragraph: para_4bdd04c8-31cf-429d-8bd2-82af5bab1450
  - keyword: TimeOfLastCalibration
    type: 3
    paragraph: para_c5184e87-3740-465f-8c06-f1a5408b6226
  - keyword: PixelPaddingValue
    type: 1C
    required_if: present(PixelPaddingRangeLimit) and (present(PixelData) or present(PixelDataProviderURL))
    otherwise: present(PixelData) or present(PixelDataProviderURL)
    sentence: 3fa420aea040
    paragraph: para_2e0dbd13-a4e4-446e-a517-b56395acb00d
