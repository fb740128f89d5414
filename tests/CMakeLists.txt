simrel_subfolders()
