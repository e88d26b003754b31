# The basic directory (PS3.3 Annex F).
version: 1
ledger:
  F.2.1:
    167028f306da:
      checked: directory_information/DirectoryRecordSequence/item-key-repeated
    46bbb3f3e2ee:
      checked:
        - directory_information/DirectoryRecordSequence/item-key-repeated.2
        - directory_information/DirectoryRecordSequence/value-count
      note: the offsets are counted and compared, but not followed
    60b6d57b84a2: {not_for_a_file: outside}
    80d3ba39db67: {not_for_a_file: outside}
    10320adef54e:
      checked: directory_information/DirectoryRecordSequence/item-key-repeated.3
  F.3.2:
    10036f816095: {not_for_a_file: explains}
  directory_information/OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity:
    22b27cf547dd:
      open: needs the byte offset of each record
    d6f4e68bd87d:
      checked:
        - directory_information/OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity/value-fixed
        - directory_information/OffsetOfTheLastDirectoryRecordOfTheRootDirectoryEntity/values-disagree
  directory_information/OffsetOfTheLastDirectoryRecordOfTheRootDirectoryEntity:
    9bbaf2f8ec4a:
      open: needs the byte offset of each record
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
    772bb8c0e183:
      open: needs the byte offset of each record
    100c5d878b32:
      checked: directory_information/DirectoryRecordSequence/value-count.2
      note: the offsets are counted and compared, but not followed
  directory_information/DirectoryRecordSequence/RecordInUseFlag:
    4746058889d1:
      checked: directory_information/DirectoryRecordSequence/RecordInUseFlag/enumerated
    68b853a4acd7:
      checked: directory_information/DirectoryRecordSequence/RecordInUseFlag/enumerated
  directory_information/DirectoryRecordSequence/OffsetOfReferencedLowerLevelDirectoryEntity:
    3e638d0297e4:
      open: needs the byte offset of each record
    55af6814aeff:
      checked:
        - directory_information/DirectoryRecordSequence/value-count.2
        - directory_information/DirectoryRecordSequence/OffsetOfReferencedLowerLevelDirectoryEntity/value-fixed
      note: the offsets are counted and compared, but not followed
  directory_information/DirectoryRecordSequence/DirectoryRecordType:
    2dace07889ee:
      checked: directory_information/DirectoryRecordSequence/PrivateRecordUID/required
  directory_information/DirectoryRecordSequence/PrivateRecordUID:
    e50bf4e4b58a: {not_for_a_file: outside}
    e2ca8d6a4130: {not_for_a_file: explains}
  directory_information/DirectoryRecordSequence/ReferencedFileID:
    c8b1f218c5e3:
      checked: [directory_information/DirectoryRecordSequence/ReferencedFileID/value-form, wrong-vm]
    0294bf5e1612: {not_for_a_file: outside}
    6a8e80490970:
      checked: directory_information/DirectoryRecordSequence/item-key-repeated.3
  F.4:
    570fcacc9871:
      checked:
        - directory_information/DirectoryRecordSequence/attribute-demanded
        - directory_information/DirectoryRecordSequence/attribute-demanded.2
        - directory_information/DirectoryRecordSequence/attribute-demanded.3
        - directory_information/DirectoryRecordSequence/OffsetOfReferencedLowerLevelDirectoryEntity/value-fixed
      note: only which types occur, since the offsets are not followed
  F.5:
    b8b254b00af5: {not_for_a_file: explains}
  F.5.1:
    1e9250fdcc26:
      checked:
        - directory_information/DirectoryRecordSequence/PatientName/attribute-demanded
        - directory_information/DirectoryRecordSequence/PatientID/attribute-demanded
    34aa4b04a68d:
      checked: character-set
    f7e7c3202f7b:
      checked: directory_information/DirectoryRecordSequence/item-key-repeated.4
    9676666fb4f8:
      checked: directory_information/DirectoryRecordSequence/item-key-repeated.4
  F.5.2:
    1e9250fdcc26:
      checked:
        - directory_information/DirectoryRecordSequence/StudyDate/attribute-demanded
        - directory_information/DirectoryRecordSequence/StudyTime/attribute-demanded
        - directory_information/DirectoryRecordSequence/StudyDescription/attribute-demanded
        - directory_information/DirectoryRecordSequence/StudyInstanceUID/attribute-demanded
        - directory_information/DirectoryRecordSequence/StudyID/attribute-demanded
        - directory_information/DirectoryRecordSequence/AccessionNumber/attribute-demanded
    34aa4b04a68d:
      checked: character-set
    62d4e53353bf:
      checked: directory_information/DirectoryRecordSequence/item-key-repeated.5
    ddbd4bc1569d:
      checked: directory_information/DirectoryRecordSequence/item-key-repeated.5
  F.5.3:
    1e9250fdcc26:
      checked:
        - directory_information/DirectoryRecordSequence/Modality/attribute-demanded
        - directory_information/DirectoryRecordSequence/SeriesInstanceUID/attribute-demanded
        - directory_information/DirectoryRecordSequence/SeriesNumber/attribute-demanded
    34aa4b04a68d:
      checked: character-set
    47082aae1e64: {not_for_a_file: explains}
    6d2fd036ced2:
      checked: directory_information/DirectoryRecordSequence/item-key-repeated.6
    59e32dfa4a1f:
      checked: directory_information/DirectoryRecordSequence/item-key-repeated.6
  F.5.4:
    1e9250fdcc26:
      checked: directory_information/DirectoryRecordSequence/InstanceNumber/attribute-demanded
    1afae07aa46e:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree
    34aa4b04a68d:
      checked: character-set
  F.5.19:
    1e9250fdcc26:
      checked:
        - directory_information/DirectoryRecordSequence/InstanceNumber/attribute-demanded
        - directory_information/DirectoryRecordSequence/DoseSummationType/attribute-demanded
    caf6fb1861f5:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.2
    34aa4b04a68d:
      checked: character-set
  F.5.20:
    1e9250fdcc26:
      checked:
        - directory_information/DirectoryRecordSequence/InstanceNumber/attribute-demanded
        - directory_information/DirectoryRecordSequence/StructureSetLabel/attribute-demanded
        - directory_information/DirectoryRecordSequence/StructureSetDate/attribute-demanded
        - directory_information/DirectoryRecordSequence/StructureSetTime/attribute-demanded
    c517969bb41b:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.3
    34aa4b04a68d:
      checked: character-set
  F.5.21:
    1e9250fdcc26:
      checked:
        - directory_information/DirectoryRecordSequence/InstanceNumber/attribute-demanded
        - directory_information/DirectoryRecordSequence/RTPlanLabel/attribute-demanded
        - directory_information/DirectoryRecordSequence/RTPlanDate/attribute-demanded
        - directory_information/DirectoryRecordSequence/RTPlanTime/attribute-demanded
    e1dc19d5284e:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.4
    34aa4b04a68d:
      checked: character-set
  F.5.22:
    1e9250fdcc26:
      checked:
        - directory_information/DirectoryRecordSequence/InstanceNumber/attribute-demanded
        - directory_information/DirectoryRecordSequence/TreatmentDate/attribute-demanded
        - directory_information/DirectoryRecordSequence/TreatmentTime/attribute-demanded
    e15d4678d23a:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.5
    34aa4b04a68d:
      checked: character-set
  F.5.23:
    1e9250fdcc26:
      checked:
        - directory_information/DirectoryRecordSequence/InstanceNumber/attribute-demanded
        - directory_information/DirectoryRecordSequence/PresentationCreationDate/attribute-demanded
        - directory_information/DirectoryRecordSequence/PresentationCreationTime/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentLabel/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentDescription/attribute-demanded
    a5f33fc54f0d:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.6
    34aa4b04a68d:
      checked: character-set
    9686765f2158:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedSeriesSequence/value-count
        - directory_information/DirectoryRecordSequence/ReferencedSeriesSequence/attribute-demanded.2
        - directory_information/DirectoryRecordSequence/BlendingSequence/attribute-demanded.2
    d02bdc77c87f:
      checked: directory_information/DirectoryRecordSequence/ReferencedSeriesSequence/attribute-demanded
    1febf0ce3ed4:
      checked: directory_information/DirectoryRecordSequence/BlendingSequence/value-count
    9cb93bdeaad6:
      checked: directory_information/DirectoryRecordSequence/BlendingSequence/attribute-demanded
    10cf9d2ccdbb:
      checked: directory_information/DirectoryRecordSequence/BlendingSequence/value-count.2
  F.5.24:
    1e9250fdcc26:
      checked:
        - directory_information/DirectoryRecordSequence/InstanceNumber/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentDate/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentTime/attribute-demanded
    0fa909954c82:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.7
    34aa4b04a68d:
      checked: character-set
  F.5.25:
    1e9250fdcc26:
      checked:
        - directory_information/DirectoryRecordSequence/InstanceNumber/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentDate/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentTime/attribute-demanded
        - directory_information/DirectoryRecordSequence/CompletionFlag/attribute-demanded
        - directory_information/DirectoryRecordSequence/VerificationFlag/attribute-demanded
        - directory_information/DirectoryRecordSequence/ConceptNameCodeSequence/attribute-demanded
        - directory_information/DirectoryRecordSequence/ConceptNameCodeSequence/attribute-demanded.3
        - directory_information/DirectoryRecordSequence/ContentSequence/attribute-demanded
    832ad86fdd48:
      checked:
        - directory_information/DirectoryRecordSequence/CompletionFlag/value-fixed
        - directory_information/DirectoryRecordSequence/VerificationFlag/value-fixed
    f196efcc9b0e:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.8
    34aa4b04a68d:
      checked: character-set
    fb5879c2e317:
      checked: directory_information/DirectoryRecordSequence/VerificationDateTime/attribute-demanded
    10cf9d2ccdbb:
      checked: directory_information/DirectoryRecordSequence/ConceptNameCodeSequence/value-count
    9686765f2158:
      checked: directory_information/DirectoryRecordSequence/ContentSequence/value-count
    9a8ed46e7cd2:
      checked: directory_information/DirectoryRecordSequence/ContentSequence/value-fixed
    ff37a30e558c: {not_for_a_file: outside}
  F.5.26:
    1e9250fdcc26:
      checked:
        - directory_information/DirectoryRecordSequence/InstanceNumber/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentDate/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentTime/attribute-demanded
        - directory_information/DirectoryRecordSequence/ConceptNameCodeSequence/attribute-demanded
        - directory_information/DirectoryRecordSequence/ConceptNameCodeSequence/attribute-demanded.3
        - directory_information/DirectoryRecordSequence/ContentSequence/attribute-demanded
    a99d90c05958:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.9
    34aa4b04a68d:
      checked: character-set
    10cf9d2ccdbb:
      checked: directory_information/DirectoryRecordSequence/ConceptNameCodeSequence/value-count
    9686765f2158:
      checked: directory_information/DirectoryRecordSequence/ContentSequence/value-count
    9a8ed46e7cd2:
      checked: directory_information/DirectoryRecordSequence/ContentSequence/value-fixed
    ff37a30e558c: {not_for_a_file: outside}
  F.5.27:
    1e9250fdcc26:
      checked:
        - directory_information/DirectoryRecordSequence/InstanceNumber/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentDate/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentTime/attribute-demanded
        - directory_information/DirectoryRecordSequence/ImageType/attribute-demanded
        - directory_information/DirectoryRecordSequence/NumberOfFrames/attribute-demanded
        - directory_information/DirectoryRecordSequence/Rows/attribute-demanded
        - directory_information/DirectoryRecordSequence/Columns/attribute-demanded
        - directory_information/DirectoryRecordSequence/DataPointRows/attribute-demanded
        - directory_information/DirectoryRecordSequence/DataPointColumns/attribute-demanded
    49bd91528e9b:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.10
    34aa4b04a68d:
      checked: character-set
    cbe6dc4d24b7: {not_for_a_file: outside}
    9686765f2158:
      checked: directory_information/DirectoryRecordSequence/ReferencedImageEvidenceSequence/value-count
    820a701d16dd:
      checked: directory_information/DirectoryRecordSequence/NumberOfFrames/attribute-demanded
  F.5.28:
    1e9250fdcc26:
      checked:
        - directory_information/DirectoryRecordSequence/ContentDate/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentTime/attribute-demanded
        - directory_information/DirectoryRecordSequence/InstanceNumber/attribute-demanded.2
    bc3dd5d4c278:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.11
    34aa4b04a68d:
      checked: character-set
  F.5.29:
    1e9250fdcc26:
      checked:
        - directory_information/DirectoryRecordSequence/InstanceNumber/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentLabel/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentDescription/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentDate/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentTime/attribute-demanded
    57d10f0f7fdb:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.12
    34aa4b04a68d:
      checked: character-set
  F.5.30:
    1e9250fdcc26:
      checked:
        - directory_information/DirectoryRecordSequence/InstanceNumber/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentLabel/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentDescription/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentDate/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentTime/attribute-demanded
    c35fb161a70b:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.13
    34aa4b04a68d:
      checked: character-set
  F.5.31:
    1e9250fdcc26:
      checked:
        - directory_information/DirectoryRecordSequence/HangingProtocolName/attribute-demanded
        - directory_information/DirectoryRecordSequence/HangingProtocolDescription/attribute-demanded
        - directory_information/DirectoryRecordSequence/HangingProtocolLevel/attribute-demanded
        - directory_information/DirectoryRecordSequence/HangingProtocolCreator/attribute-demanded
        - directory_information/DirectoryRecordSequence/HangingProtocolCreationDateTime/attribute-demanded
        - directory_information/DirectoryRecordSequence/HangingProtocolDefinitionSequence/attribute-demanded
        - directory_information/DirectoryRecordSequence/NumberOfPriorsReferenced/attribute-demanded
        - directory_information/DirectoryRecordSequence/HangingProtocolUserIdentificationCodeSequence/attribute-demanded
        - directory_information/DirectoryRecordSequence/HangingProtocolUserIdentificationCodeSequence/attribute-demanded.2
    094b6d21e0b2:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.14
    34aa4b04a68d:
      checked: character-set
    9686765f2158:
      checked:
        - directory_information/DirectoryRecordSequence/HangingProtocolDefinitionSequence/attribute-demanded
        - directory_information/DirectoryRecordSequence/HangingProtocolDefinitionSequence/value-count
    1c2285f5e900:
      checked: directory_information/DirectoryRecordSequence/HangingProtocolDefinitionSequence/attribute-demanded.2
    ff3fafa4851f:
      checked: directory_information/DirectoryRecordSequence/HangingProtocolDefinitionSequence/attribute-demanded.2
    833889714af6:
      checked: directory_information/DirectoryRecordSequence/HangingProtocolDefinitionSequence/attribute-demanded.3
    c0baaab9e4f9:
      checked: directory_information/DirectoryRecordSequence/HangingProtocolDefinitionSequence/attribute-demanded.4
    a031c30a0bd3:
      checked: directory_information/DirectoryRecordSequence/HangingProtocolUserIdentificationCodeSequence/value-count
  F.5.32:
    1e9250fdcc26:
      checked:
        - directory_information/DirectoryRecordSequence/InstanceNumber/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentDate/attribute-demanded.2
        - directory_information/DirectoryRecordSequence/ContentTime/attribute-demanded.2
        - directory_information/DirectoryRecordSequence/DocumentTitle/attribute-demanded
        - directory_information/DirectoryRecordSequence/ConceptNameCodeSequence/attribute-demanded.2
        - directory_information/DirectoryRecordSequence/MIMETypeOfEncapsulatedDocument/attribute-demanded
        - directory_information/DirectoryRecordSequence/ConceptNameCodeSequence/attribute-demanded.3
    98e2731c94ac:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.15
    34aa4b04a68d:
      checked: character-set
    12ee490937bd:
      checked: directory_information/DirectoryRecordSequence/HL7InstanceIdentifier/attribute-demanded
    a031c30a0bd3:
      checked: directory_information/DirectoryRecordSequence/ConceptNameCodeSequence/value-count
  F.5.34:
    1e9250fdcc26:
      checked:
        - directory_information/DirectoryRecordSequence/InstanceNumber/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentLabel/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentDescription/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentDate/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentTime/attribute-demanded
    706b78762084:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.16
    34aa4b04a68d:
      checked: character-set
  F.5.35:
    3fe323ceb955:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.17
    34aa4b04a68d:
      checked: character-set
  F.5.36:
    1e9250fdcc26:
      checked:
        - directory_information/DirectoryRecordSequence/ContentLabel/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentDescription/attribute-demanded
    bcec942e94b6:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.18
    34aa4b04a68d:
      checked: character-set
  F.5.37:
    1e9250fdcc26:
      checked:
        - directory_information/DirectoryRecordSequence/Manufacturer/attribute-demanded
        - directory_information/DirectoryRecordSequence/ImplantName/attribute-demanded
        - directory_information/DirectoryRecordSequence/ImplantPartNumber/attribute-demanded
    12fab5b7de05:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.19
    7b75d3393c2e:
      checked: directory_information/DirectoryRecordSequence/ImplantSize/attribute-demanded
      note: only an empty value is found; absence needs the referenced instance
  F.5.38:
    1e9250fdcc26:
      checked:
        - directory_information/DirectoryRecordSequence/Manufacturer/attribute-demanded
        - directory_information/DirectoryRecordSequence/ImplantAssemblyTemplateName/attribute-demanded
        - directory_information/DirectoryRecordSequence/ProcedureTypeCodeSequence/attribute-demanded
        - directory_information/DirectoryRecordSequence/ProcedureTypeCodeSequence/attribute-demanded.2
    058c19eadd17:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.20
    9686765f2158:
      checked: directory_information/DirectoryRecordSequence/ProcedureTypeCodeSequence/attribute-demanded
  F.5.39:
    1e9250fdcc26:
      checked:
        - directory_information/DirectoryRecordSequence/ImplantTemplateGroupName/attribute-demanded
        - directory_information/DirectoryRecordSequence/ImplantTemplateGroupIssuer/attribute-demanded
    9e9e4b21c851:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.21
  F.5.40:
    c2608245466a:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.22
    34aa4b04a68d:
      checked: character-set
  F.5.41:
    1e9250fdcc26:
      checked:
        - directory_information/DirectoryRecordSequence/InstanceNumber/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentLabel/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentDescription/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentDate/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentTime/attribute-demanded
    2f23230be675:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.23
    34aa4b04a68d:
      checked: character-set
  F.5.42:
    1e9250fdcc26:
      checked:
        - directory_information/DirectoryRecordSequence/InstanceNumber/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentLabel/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentDescription/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentDate/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentTime/attribute-demanded
    2df9884537ff:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.24
    34aa4b04a68d:
      checked: character-set
  F.5.43:
    1e9250fdcc26:
      checked:
        - directory_information/DirectoryRecordSequence/ContentDate/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentTime/attribute-demanded
    4d9c5781c0b8:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.25
    34aa4b04a68d:
      checked: character-set
  F.5.44:
    1e9250fdcc26:
      checked:
        - directory_information/DirectoryRecordSequence/InstanceNumber/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentLabel/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentDescription/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentDate/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentTime/attribute-demanded
    4ecba2918e77:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.26
    34aa4b04a68d:
      checked: character-set
  F.5.45:
    1e9250fdcc26:
      checked:
        - directory_information/DirectoryRecordSequence/InstanceNumber/attribute-demanded
        - directory_information/DirectoryRecordSequence/InstanceCreationDate/attribute-demanded
        - directory_information/DirectoryRecordSequence/InstanceCreationTime/attribute-demanded
    4217412f1911:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.27
    34aa4b04a68d:
      checked: character-set
  F.5.46:
    1e9250fdcc26:
      checked:
        - directory_information/DirectoryRecordSequence/InstanceNumber/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentDescription/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentCreatorName/attribute-demanded
    a95d73abe6f3:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.28
    34aa4b04a68d:
      checked: character-set
    235e43886f3e:
      checked: directory_information/DirectoryRecordSequence/UserContentLabel/attribute-demanded
    e9615db43e35:
      checked: directory_information/DirectoryRecordSequence/UserContentLongLabel/attribute-demanded
  F.5.47:
    59e273b33119:
      checked:
        - directory_information/DirectoryRecordSequence/InstanceNumber/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentLabel/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentDescription/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentDate/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentTime/attribute-demanded
    c605f855ba69:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.29
    34aa4b04a68d:
      checked: character-set
  F.5.48:
    1e9250fdcc26:
      checked:
        - directory_information/DirectoryRecordSequence/ContentDate/attribute-demanded
        - directory_information/DirectoryRecordSequence/ContentTime/attribute-demanded
        - directory_information/DirectoryRecordSequence/InventoryPurpose/attribute-demanded
        - directory_information/DirectoryRecordSequence/InventoryLevel/attribute-demanded
        - directory_information/DirectoryRecordSequence/ScopeOfInventorySequence/attribute-demanded
        - directory_information/DirectoryRecordSequence/InventoryCompletionStatus/attribute-demanded
        - directory_information/DirectoryRecordSequence/TotalNumberOfStudyRecords/attribute-demanded
    ea27d8a887f6:
      checked:
        - directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
        - directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.30
    34aa4b04a68d:
      checked: character-set
  F.6.1:
    1fbe18acedf9:
      checked: directory_information/DirectoryRecordSequence/PrivateRecordUID/required
    a66d9d37df0a: {not_for_a_file: outside}
    81ff7806f461: {not_for_a_file: outside}
  F.7:
    a0c183ed01d0:
      checked: directory_information/DirectoryRecordSequence/IconImageSequence/value-count
    9574a7ee0b5e:
      checked:
        - directory_information/DirectoryRecordSequence/IconImageSequence/attribute-demanded
        - directory_information/DirectoryRecordSequence/IconImageSequence/value-count.2
        - directory_information/DirectoryRecordSequence/IconImageSequence/attribute-demanded.2
    b2fac9651c4a:
      checked: directory_information/DirectoryRecordSequence/IconImageSequence/value-fixed
    4955a5e4efc6:
      checked: directory_information/DirectoryRecordSequence/IconImageSequence/value-fixed
    ab1104ff39f4:
      checked:
        - directory_information/DirectoryRecordSequence/IconImageSequence/value-fixed
        - directory_information/DirectoryRecordSequence/IconImageSequence/attribute-barred
    6a2510fa8187: {not_for_a_file: receiver}
    02c9d5d0f6ab:
      checked: directory_information/DirectoryRecordSequence/IconImageSequence/value-fixed.2
    a21957cf72be:
      checked: directory_information/DirectoryRecordSequence/IconImageSequence/values-disagree
    976ad40aa4a3:
      checked: directory_information/DirectoryRecordSequence/IconImageSequence/value-fixed.3
    b89809be8224:
      checked: directory_information/DirectoryRecordSequence/IconImageSequence/value-fixed.4
    e06eb7a92345:
      checked: directory_information/DirectoryRecordSequence/IconImageSequence/value-fixed.5
