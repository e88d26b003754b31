# The basic directory (PS3.3 Annex F).
version: 1
ledger:
  F.2.1:
    167028f306da:
      checked:
        - dicomdir-shared-record
        - dicomdir-loop
        - directory_information/DirectoryRecordSequence/item-key-repeated
    46bbb3f3e2ee:
      checked:
        - dicomdir-shared-record
        - dicomdir-loop
        - dicomdir-unreached
        - directory_information/DirectoryRecordSequence/item-key-repeated.2
        - directory_information/DirectoryRecordSequence/value-count
    60b6d57b84a2:
      checked:
        - dicomdir-missing-file
        - dicomdir-outside
    80d3ba39db67: {checked: dicomdir-unlisted-file}
    10320adef54e:
      checked: directory_information/DirectoryRecordSequence/item-key-repeated.3
  F.3.2:
    10036f816095: {not_for_a_file: explains}
  directory_information/OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity:
    22b27cf547dd: {checked: dicomdir-offset}
    d6f4e68bd87d:
      checked:
        - directory_information/OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity/value-fixed
        - directory_information/OffsetOfTheLastDirectoryRecordOfTheRootDirectoryEntity/values-disagree
  directory_information/OffsetOfTheLastDirectoryRecordOfTheRootDirectoryEntity:
    9bbaf2f8ec4a: {checked: dicomdir-offset}
    d6f4e68bd87d:
      checked:
        - directory_information/OffsetOfTheLastDirectoryRecordOfTheRootDirectoryEntity/value-fixed
        - directory_information/OffsetOfTheLastDirectoryRecordOfTheRootDirectoryEntity/values-disagree
  directory_information/FileSetConsistencyFlag:
    519dc5e8227b:
      checked: directory_information/FileSetConsistencyFlag/enumerated
  directory_information/DirectoryRecordSequence:
    7c32d8004ccf:
      checked:
        - directory_information/OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity/value-fixed
        - directory_information/OffsetOfTheLastDirectoryRecordOfTheRootDirectoryEntity/value-fixed
  directory_information/DirectoryRecordSequence/OffsetOfTheNextDirectoryRecord:
    772bb8c0e183: {checked: dicomdir-offset}
    100c5d878b32:
      checked:
        - dicomdir-offset
        - directory_information/DirectoryRecordSequence/value-count.2
  directory_information/DirectoryRecordSequence/RecordInUseFlag:
    4746058889d1:
      checked: directory_information/DirectoryRecordSequence/RecordInUseFlag/enumerated
    68b853a4acd7:
      checked: directory_information/DirectoryRecordSequence/RecordInUseFlag/enumerated
  directory_information/DirectoryRecordSequence/OffsetOfReferencedLowerLevelDirectoryEntity:
    3e638d0297e4: {checked: dicomdir-offset}
    55af6814aeff:
      checked:
        - dicomdir-offset
        - directory_information/DirectoryRecordSequence/value-count.2
        - directory_information/DirectoryRecordSequence/OffsetOfReferencedLowerLevelDirectoryEntity/value-fixed
  directory_information/DirectoryRecordSequence/DirectoryRecordType:
    2dace07889ee:
      checked: directory_information/DirectoryRecordSequence/PrivateRecordUID/required
  directory_information/DirectoryRecordSequence/PrivateRecordUID:
    e50bf4e4b58a: {not_for_a_file: outside}
    e2ca8d6a4130: {not_for_a_file: explains}
  directory_information/DirectoryRecordSequence/ReferencedFileID:
    c8b1f218c5e3:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/value-form
        - wrong-vm
    0294bf5e1612:
      checked:
        - dicomdir-missing-file
        - dicomdir-outside
    6a8e80490970:
      checked: directory_information/DirectoryRecordSequence/item-key-repeated.3
  F.4:
    570fcacc9871:
      checked:
        - dicomdir-hierarchy
        - directory_information/DirectoryRecordSequence/attribute-demanded
        - directory_information/DirectoryRecordSequence/attribute-demanded.2
        - directory_information/DirectoryRecordSequence/attribute-demanded.3
        - directory_information/DirectoryRecordSequence/OffsetOfReferencedLowerLevelDirectoryEntity/value-fixed
  F.5:
    b8b254b00af5: {not_for_a_file: explains}
  F.5.1:
    f7e7c3202f7b:
      checked: directory_information/DirectoryRecordSequence/item-key-repeated.4
    9676666fb4f8:
      checked: directory_information/DirectoryRecordSequence/item-key-repeated.4
  F.5.2:
    62d4e53353bf:
      checked: directory_information/DirectoryRecordSequence/item-key-repeated.5
    ddbd4bc1569d:
      checked: directory_information/DirectoryRecordSequence/item-key-repeated.5
  F.5.3:
    6d2fd036ced2:
      checked: directory_information/DirectoryRecordSequence/item-key-repeated.6
    59e32dfa4a1f:
      checked: directory_information/DirectoryRecordSequence/item-key-repeated.6
  F.5.4:
    1afae07aa46e:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree
  F.5.19:
    caf6fb1861f5:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.2
  F.5.20:
    c517969bb41b:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.3
  F.5.21:
    e1dc19d5284e:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.4
  F.5.22:
    e15d4678d23a:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.5
  F.5.23:
    a5f33fc54f0d:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.6
  F.5.24:
    0fa909954c82:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.7
  F.5.25:
    832ad86fdd48:
      checked:
        - directory_information/DirectoryRecordSequence/CompletionFlag/value-fixed
        - directory_information/DirectoryRecordSequence/VerificationFlag/value-fixed
    f196efcc9b0e:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.8
  F.5.26:
    a99d90c05958:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.9
  F.5.27:
    49bd91528e9b:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.10
  F.5.28:
    bc3dd5d4c278:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.11
  F.5.29:
    57d10f0f7fdb:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.12
  F.5.30:
    c35fb161a70b:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.13
  F.5.31:
    094b6d21e0b2:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.14
  F.5.32:
    98e2731c94ac:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.15
  F.5.34:
    706b78762084:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.16
  F.5.35:
    3fe323ceb955:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.17
  F.5.36:
    bcec942e94b6:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.18
  F.5.37:
    12fab5b7de05:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.19
  F.5.38:
    058c19eadd17:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.20
  F.5.39:
    9e9e4b21c851:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.21
  F.5.40:
    c2608245466a:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.22
  F.5.41:
    2f23230be675:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.23
  F.5.42:
    2df9884537ff:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.24
  F.5.43:
    4d9c5781c0b8:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.25
  F.5.44:
    4ecba2918e77:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.26
  F.5.45:
    4217412f1911:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.27
  F.5.46:
    a95d73abe6f3:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.28
  F.5.47:
    c605f855ba69:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.29
  F.5.48:
    ea27d8a887f6:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.30
  F.6.1:
    1fbe18acedf9:
      checked: directory_information/DirectoryRecordSequence/PrivateRecordUID/required
    a66d9d37df0a:
      checked: dicomdir-hierarchy
      note: what a private record holds, and what may stand below it, is privately defined
    81ff7806f461: {not_for_a_file: outside}
  F.7:
    a0c183ed01d0:
      checked: image_keys/IconImageSequence/items
    9574a7ee0b5e:
      checked: image_pixel_macro/PixelData/required
    b2fac9651c4a:
      checked: image_pixel_macro/PhotometricInterpretation/value-fixed
    4955a5e4efc6:
      checked: image_pixel_macro/PhotometricInterpretation/value-fixed
    ab1104ff39f4:
      checked:
        - image_pixel_description/PlanarConfiguration/allowed
        - image_pixel_macro/PhotometricInterpretation/value-fixed
    6a2510fa8187: {not_for_a_file: receiver}
    02c9d5d0f6ab:
      checked:
        - image_pixel_macro/BitsAllocated/value-fixed
        - image_pixel_macro/BitsStored/value-fixed
    a21957cf72be:
      checked: image_pixel_description/HighBit/check-BitsStored
    976ad40aa4a3:
      checked: image_pixel_macro/PixelRepresentation/value-fixed
    b89809be8224:
      checked: directory_information/DirectoryRecordSequence/IconImageSequence/value-fixed
    e06eb7a92345:
      checked: image_pixel_macro/BitsAllocated/value-fixed.2
  sr_document_keys/ContentSequence: &modifiers
    9a8ed46e7cd2:
      checked: dicomdir-key-missing
      note: the items are counted, but not compared
    ff37a30e558c: {checked: dicomdir-key-missing}
  key_object_doc_keys/ContentSequence: *modifiers
  spectroscopy_keys/ReferencedImageEvidenceSequence:
    cbe6dc4d24b7: {checked: dicomdir-key-missing}
  implant_keys/ImplantSize:
    7b75d3393c2e: {checked: dicomdir-key-missing}
  directory_information/DirectoryRecordSequence/ReferencedRelatedGeneralSOPClassUIDInFile:
    7d52f1dff596: {checked: dicomdir-key-missing}
  series_keys/IconImageSequence:
    47082aae1e64: {not_for_a_file: explains}
  patient_keys/SpecificCharacterSet:
    34aa4b04a68d: {checked: character-set}
  study_keys/SpecificCharacterSet:
    34aa4b04a68d: {checked: character-set}
  series_keys/SpecificCharacterSet:
    34aa4b04a68d: {checked: character-set}
  image_keys/SpecificCharacterSet:
    34aa4b04a68d: {checked: character-set}
  rt_dose_keys/SpecificCharacterSet:
    34aa4b04a68d: {checked: character-set}
  rt_structure_set_keys/SpecificCharacterSet:
    34aa4b04a68d: {checked: character-set}
  rt_plan_keys/SpecificCharacterSet:
    34aa4b04a68d: {checked: character-set}
  rt_treat_record_keys/SpecificCharacterSet:
    34aa4b04a68d: {checked: character-set}
  presentation_keys/SpecificCharacterSet:
    34aa4b04a68d: {checked: character-set}
  waveform_keys/SpecificCharacterSet:
    34aa4b04a68d: {checked: character-set}
  sr_document_keys/SpecificCharacterSet:
    34aa4b04a68d: {checked: character-set}
  key_object_doc_keys/SpecificCharacterSet:
    34aa4b04a68d: {checked: character-set}
  spectroscopy_keys/SpecificCharacterSet:
    34aa4b04a68d: {checked: character-set}
  raw_data_keys/SpecificCharacterSet:
    34aa4b04a68d: {checked: character-set}
  registration_keys/SpecificCharacterSet:
    34aa4b04a68d: {checked: character-set}
  fiducial_keys/SpecificCharacterSet:
    34aa4b04a68d: {checked: character-set}
  hanging_protocol_keys/SpecificCharacterSet:
    34aa4b04a68d: {checked: character-set}
  encap_doc_keys/SpecificCharacterSet:
    34aa4b04a68d: {checked: character-set}
  value_map_keys/SpecificCharacterSet:
    34aa4b04a68d: {checked: character-set}
  stereometric_keys/SpecificCharacterSet:
    34aa4b04a68d: {checked: character-set}
  palette_keys/SpecificCharacterSet:
    34aa4b04a68d: {checked: character-set}
  plan_keys/SpecificCharacterSet:
    34aa4b04a68d: {checked: character-set}
  measurement_keys/SpecificCharacterSet:
    34aa4b04a68d: {checked: character-set}
  surface_keys/SpecificCharacterSet:
    34aa4b04a68d: {checked: character-set}
  surface_scan_keys/SpecificCharacterSet:
    34aa4b04a68d: {checked: character-set}
  tract_keys/SpecificCharacterSet:
    34aa4b04a68d: {checked: character-set}
  assessment_keys/SpecificCharacterSet:
    34aa4b04a68d: {checked: character-set}
  radiotherapy_keys/SpecificCharacterSet:
    34aa4b04a68d: {checked: character-set}
  annotation_keys/SpecificCharacterSet:
    34aa4b04a68d: {checked: character-set}
  inventory_keys/SpecificCharacterSet:
    34aa4b04a68d: {checked: character-set}
